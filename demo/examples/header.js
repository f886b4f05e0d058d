const menu = document.querySelector('#main-menu');

// A real site would pass its router's function.
menu.navigate = (url) => {
  menu.currentUrl = url;
  document.querySelector('#route').textContent = url;
};

// Here it would have the router load the page.
menu.prefetch = (url) => {
  document.querySelector('#prefetched').textContent = `Last prefetched: ${url}`;
};

// The pop-out shows this very form, as it is in an <asp-menu-panel>.
menu.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  event.target.querySelector('output').value = 'This is a demo, so nothing was sent.';
});
