import MagicString from 'magic-string';
import { parseSync, Visitor, type Plugin } from 'vite';

/**
 * Turns each `import()` into a static import. Left to itself, the bundler would inline them by
 * wrapping every module they share in a lazy initializer, which the minifier cannot see through.
 */
export function inlineImports(): Plugin {
  return {
    name: 'inline-imports',
    transform: {
      order: 'post',
      filter: { id: /\.ts$/, code: 'import(' },
      handler(code, id) {
        const edited = new MagicString(code);
        new Visitor({
          ImportExpression({ start, end, source }) {
            const name = `inlined${start}`;
            edited.prepend(`import * as ${name} from ${code.slice(source.start, source.end)};`);
            edited.update(start, end, `Promise.resolve(${name})`);
          },
        }).visit(parseSync(id, code, { lang: 'js' }).program);
        return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
