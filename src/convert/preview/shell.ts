/** The preview's own look. A frame acts as the old page's window, and no rule reaches what it holds. */
export const SHELL_CSS = `
body { margin: 0; padding: 2rem max(1rem, 50vw - 32rem) 6rem; background: #f3f5f8; }
.preview-text { margin: 0; color: #1d2733; font: 0.875rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1.preview-text { font-size: 1.625rem; font-weight: 650; letter-spacing: -0.01em; }
h2.preview-text { padding: 0.75rem 1.25rem; font-size: 1rem; font-weight: 650; }
.preview-text small, .preview-muted { color: #55616f; font-size: 0.875rem; font-weight: 400; }
.preview-card { margin-top: 1.5rem; border: 1px solid #d8dee6; border-radius: 0.625rem; background: #fff; }
.preview-frame { display: grid; min-height: 6rem; max-height: 30rem; border-block: 1px solid #e6eaef; overflow: auto; contain: layout; }
:where(preview-html, preview-body) { display: block; }
:where(preview-body) { margin: 8px; }
.preview-card > .preview-text:not(h2) { padding: 0.5rem 1.25rem; }
.preview-card > ul.preview-text { background: #fffaeb; list-style: none; }
.preview-text li { padding-block: 0.25rem; }
.preview-text summary { padding-block: 0.25rem; font-weight: 600; cursor: pointer; }
.preview-text pre { padding: 1rem; border-radius: 0.375rem; background: #f3f5f8; font-size: 0.8125rem; white-space: pre-wrap; }
.preview-card > [role='status']:empty { padding-block: 0 !important; }
`;

/**
 * Answers the menus' requests from the files in the page, as a page on disk may not fetch any, and
 * tells what a click would do, as the links lead into a site that is not there. It also does for
 * each frame what a browser does for a window, and brings the control into view.
 */
export const SHELL_SCRIPT = `
const files = JSON.parse(document.getElementById('preview-files').textContent);
const fetchElsewhere = window.fetch;
window.fetch = async (request, options) => {
  const { origin, pathname, protocol } = new URL(request.url ?? request, document.baseURI);
  const isOwn = protocol === location.protocol && origin === new URL(location).origin;
  if (!isOwn) return fetchElsewhere(request, options);
  // On Windows, the path of a file starts with its drive.
  const key = decodeURIComponent(pathname).toLowerCase().replace(/^\\/[a-z]:/, '');
  if (!(key in files)) return new Response('', { status: 404, statusText: 'Not Found' });
  return new Response(Uint8Array.from(atob(files[key]), (byte) => byte.charCodeAt(0)));
};

function tell({ target }, text) {
  target.closest('.preview-card').querySelector(':scope > [role=status]').textContent = text;
}
document.addEventListener('menu-error', (event) => tell(event, event.detail.message));
document.addEventListener('menu-item-click', (event) => {
  const { item, valuePath } = event.detail;
  if (item.navigateUrl) event.preventDefault();
  tell(event, item.navigateUrl ? 'Leads to ' + item.navigateUrl : 'Selects ' + valuePath);
});
document.addEventListener('click', (event) => {
  const link = event.target.closest('asp-breadcrumb a[href]');
  if (!link) return;
  event.preventDefault();
  tell(event, 'Leads to ' + link.getAttribute('href'));
});

function spreadBackground(frame) {
  for (const element of frame.querySelectorAll('preview-html, preview-body')) {
    const { background, backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundColor === 'rgba(0, 0, 0, 0)' && backgroundImage === 'none') continue;
    frame.style.background = background;
    element.style.background = 'none';
    return;
  }
}

function reveal(frame, control) {
  // The old page's script may have shown an element that its CSS hides.
  for (let around = control.parentElement; around !== frame; around = around.parentElement) {
    if (getComputedStyle(around).display === 'none') around.style.setProperty('display', 'block', 'important');
  }
  // A floated or positioned control gives the frame no height.
  const content = document.createRange();
  content.selectNodeContents(control);
  const { top, bottom } = content.getBoundingClientRect();
  const start = frame.getBoundingClientRect().top;
  frame.style.minHeight = 'clamp(6rem, ' + (bottom - start + 24) + 'px, 30rem)';
  if (bottom - start > frame.clientHeight) frame.scrollTop = top - start - 24;
}

addEventListener('load', () => {
  for (const frame of document.querySelectorAll('.preview-frame')) {
    const control = frame.querySelector('asp-menu, asp-breadcrumb');
    spreadBackground(frame);
    Promise.resolve(control.updateComplete).then(() => reveal(frame, control));
  }
});
`;
