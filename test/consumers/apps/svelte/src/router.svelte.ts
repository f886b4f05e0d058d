export const page = $state({ url: new URL(location.href) });

function followLocation() {
  page.url = new URL(location.href);
}

export function goto(url: string) {
  history.pushState(null, '', url);
  followLocation();
}

addEventListener('popstate', followLocation);
