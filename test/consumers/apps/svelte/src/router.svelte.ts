const IN_BROWSER = typeof location !== 'undefined';

export const page = $state({ url: new URL(IN_BROWSER ? location.href : 'http://localhost/') });

function followLocation() {
  page.url = new URL(location.href);
}

export function goto(url: string) {
  history.pushState(null, '', url);
  followLocation();
}

if (IN_BROWSER) addEventListener('popstate', followLocation);
