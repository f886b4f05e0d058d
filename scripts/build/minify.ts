import { minify } from 'terser';
import { minifySync, type Plugin } from 'vite';

/**
 * Runs Oxc, then Terser. Each finds savings that the other misses, and Terser picks the names that
 * gzip best. Neither renames a public property.
 */
export function minifyFully(): Plugin {
  return {
    name: 'minify-fully',
    renderChunk: {
      order: 'post',
      async handler(code, { fileName }, { format }) {
        const module = format === 'es';
        const first = minifySync(fileName, code, { module, sourcemap: true });
        const second = await minify(first.code, {
          module,
          ecma: 2020,
          compress: { passes: 2 },
          format: { comments: false },
          sourceMap: { content: JSON.stringify(first.map) },
        });
        return { code: second.code as string, map: second.map as string };
      },
    },
  };
}
