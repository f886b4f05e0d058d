/** The preview's own look. No rule reaches into a stage, so a menu shows as it will on the site. */
export const SHELL_CSS = `
body { margin: 0; padding: 2rem max(1rem, 50vw - 32rem) 6rem; background: #f3f5f8; }
.preview-text { margin: 0; color: #1d2733; font: 0.875rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1.preview-text { font-size: 1.625rem; font-weight: 650; letter-spacing: -0.01em; }
h2.preview-text { padding: 0.75rem 1.25rem; font-size: 1rem; font-weight: 650; }
.preview-text small, .preview-muted { color: #55616f; font-size: 0.875rem; font-weight: 400; }
.preview-card { margin-top: 1.5rem; border: 1px solid #d8dee6; border-radius: 0.625rem; background: #fff; }
.preview-frame { min-height: 7rem; padding: 1.5rem 1.25rem; border-block: 1px solid #e6eaef; overflow-x: auto; }
.preview-card > .preview-text:not(h2) { padding: 0.5rem 1.25rem; }
.preview-card > ul.preview-text { background: #fffaeb; list-style: none; }
.preview-text li { padding-block: 0.25rem; }
.preview-text summary { padding-block: 0.25rem; font-weight: 600; cursor: pointer; }
.preview-text pre { padding: 1rem; border-radius: 0.375rem; background: #f3f5f8; font-size: 0.8125rem; white-space: pre-wrap; }
.preview-card > [role='status']:empty { padding-block: 0 !important; }
`;

/**
 * Answers the menus' requests from the files in the page, as a page on disk may not fetch any, and
 * tells what a click would do, as the links lead into a site that is not there.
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
`;
