import { Parser } from 'htmlparser2';
import type { Page } from '../read/page.js';
import { maskServerBlocks } from '../read/server-blocks.js';

/** What a menu inherits from the elements around it. */
export interface Language {
  dir?: string;
  lang?: string;
}

/** An `<asp:Panel>` writes its `Direction` as `dir`. */
const DIRECTIONS = new Map([
  ['ltr', 'ltr'],
  ['rtl', 'rtl'],
  ['lefttoright', 'ltr'],
  ['righttoleft', 'rtl'],
]);

/** The direction and language of each of a page's menus, in their order. */
export function languagesOf({ file, menus }: Page): Language[] {
  const { masked } = maskServerBlocks(file);
  const open: Language[] = [];
  const parser = new Parser(
    {
      onopentag(_name, { dir, direction, lang }) {
        const around = open.at(-1);
        open.push({
          dir: DIRECTIONS.get((dir ?? direction ?? '').trim().toLowerCase()) ?? around?.dir,
          lang: /^[a-z][a-z\d-]*$/i.exec(lang ?? '')?.[0] ?? around?.lang,
        });
      },
      onclosetag: () => open.pop(),
    },
    { recognizeSelfClosing: true },
  );
  return menus.map(({ offset }, index) => {
    parser.write(masked.slice(menus[index - 1]?.end ?? 0, offset));
    return open.at(-1) ?? {};
  });
}
