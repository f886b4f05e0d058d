const THEME_WITH_A_FILE = /\btheme="(dawn|lagoon|twill|classic)"/g;

/** Puts the tags that a menu's markup needs before it, so that it runs as copied. */
export function withPackageFiles(markup: string): string {
  if (!/<asp-(menu|breadcrumb)/.test(markup)) return markup;
  const themes = new Set(Array.from(markup.matchAll(THEME_WITH_A_FILE), ([, name]) => name));
  const links = [...themes].map((name) => `<link rel="stylesheet" href="themes/${name}.css" />`);
  return [...links, '<script src="asp-menu.min.js"></script>', '', markup].join('\n');
}
