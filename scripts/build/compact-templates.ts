import MagicString from 'magic-string';
import { parseSync, Visitor, type Plugin } from 'vite';

/** Stands for a `${}` while a template's strings are read as one text. */
const HOLE = '\0';

/** Browsers draw nothing for whitespace beside these tags, so it can go entirely. */
const BLOCK = '(?:nav|div|ul|li|table|tbody|tr|td|path)\\b';
const SPACE_BEFORE_BLOCK = new RegExp(` (?=</?${BLOCK})`, 'g');
const SPACE_AFTER_BLOCK = new RegExp(`(?<=</?${BLOCK}[^<>]*>) `, 'g');

const TAG = /<[^<>]+>/g;
const NEEDLESS_QUOTES = /="([\w-]+)"(?=[ >])/g;

/** Drops what the formatter added to a Lit template, and nothing that a browser would show. */
export function compactTemplate(strings: readonly string[]): string[] {
  return strings
    .join(HOLE)
    .replace(/\s*\n\s*/g, ' ')
    .replace(TAG, (tag) => tag.replace(/ >$/, '>').replace(NEEDLESS_QUOTES, '=$1'))
    .replace(SPACE_BEFORE_BLOCK, '')
    .replace(SPACE_AFTER_BLOCK, '')
    .split(HOLE);
}

/** Minifiers leave strings alone, so `html` and `svg` templates are compacted here. */
export function compactTemplates(): Plugin {
  return {
    name: 'compact-templates',
    transform: {
      filter: { id: /\.ts$/, code: /\b(html|svg)`/ },
      handler(code, id) {
        const edited = new MagicString(code);
        new Visitor({
          TaggedTemplateExpression({ tag, quasi: { quasis } }) {
            if (tag.type !== 'Identifier' || !/^(html|svg)$/.test(tag.name)) return;
            const compact = compactTemplate(quasis.map(({ value }) => value.raw));
            quasis.forEach(({ start, end }, index) => {
              if (end > start) edited.update(start, end, compact[index] ?? '');
            });
          },
        }).visit(parseSync(id, code, { lang: 'js' }).program);
        return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
