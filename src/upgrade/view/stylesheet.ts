import css from '../upgrade.css?inline';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Gives the document or shadow root that holds a menu the rules that all upgraded menus share. */
export function adoptStylesheet(root: HTMLElement): void {
  const page = root.ownerDocument;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheets.set(page, (sheet = new (page.defaultView ?? window).CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  const scope = root.getRootNode() as Document | ShadowRoot;
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet);
}
