import { convert, type ConvertedMenu } from '../../../src/convert/index.js';
import { declaredEncoding, decodeFile } from '../../../src/convert/read/decode.js';

export interface Remark {
  message: string;
  line?: number;
  isError?: boolean;
}

export interface Input {
  name: string;
  text: string;
  /** The file as it was saved, until the visitor edits its text. */
  bytes?: Uint8Array<ArrayBuffer>;
}

export interface Migration {
  menus: Pick<ConvertedMenu, 'options' | 'items'>[];
  markup: string;
  remarks: Remark[];
}

const SITEMAP_MARKUP = `<asp-menu label="Main" src="~/Web.sitemap" static-display-levels="2"></asp-menu>`;

export function isSitemap({ text }: Input): boolean {
  return /<siteMap[\s>]/i.test(text) && !/runat\s*=|<configuration/i.test(text);
}

export async function readFile(file: File): Promise<Input> {
  const { name } = file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    const { text } = decodeFile({ name, path: name }, bytes, declaredEncoding(bytes), () => {});
    return { name, text, bytes };
  } catch {
    // Converting the bytes will say what is wrong with them.
    return { name, text: '', bytes };
  }
}

function fromSitemap(sitemapUrl: string): Migration {
  const options = { label: 'Main', src: sitemapUrl, staticDisplayLevels: 2 };
  const message =
    'A sitemap needs no converting: the menu reads it as it is. IIS does not serve .sitemap files by default, so publish it as a static file, if anyone may read it.';
  return { menus: [{ options, items: [] }], markup: SITEMAP_MARKUP, remarks: [{ message }] };
}

function fromPage({ name, text, bytes }: Input, sitemapUrl: string): Migration {
  const { menus, breadcrumbs = [], notes, errors } = convert(bytes ?? text, { file: name });
  const controls = [...menus, ...breadcrumbs];
  const remarks: Remark[] = [
    ...errors.map((error) => ({ ...error, isError: true })),
    ...notes.filter(({ informational }) => !informational),
  ];
  if (!controls.length && !errors.length) {
    remarks.push({
      message:
        'There is no <asp:Menu>, <asp:SiteMapPath> or <siteMap> here. Paste or drop a file with one.',
    });
  }

  const previews = menus.map(({ line, options, items, html }) => {
    if (html.includes('<template')) {
      remarks.push({
        line,
        message: 'The markup has this menu’s templates. The live menu leaves them out.',
      });
    }
    if (!options.src || options.src.startsWith('data:')) return { options, items };
    remarks.push({
      line,
      message: `This page cannot reach ${options.src}, so the live menu shows the last sitemap that you gave here, or else this site’s.`,
    });
    // These describe the missing file, and would match nothing in its stand-in.
    const unbound = { dataBindings: undefined, xpath: '', startingNodeUrl: '' };
    return { options: { ...options, ...unbound, src: sitemapUrl }, items };
  });
  return { menus: previews, markup: controls.map(({ html }) => html).join('\n\n'), remarks };
}

/** `sitemapUrl` is the latest sitemap, which is the input itself when that is one. */
export function migrate(input: Input, sitemapUrl: string): Migration {
  return isSitemap(input) ? fromSitemap(sitemapUrl) : fromPage(input, sitemapUrl);
}
