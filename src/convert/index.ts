import { convertPage } from './convert-page.js';
import { distinct } from './notes.js';
import { checkOptions } from './options.js';
import { memoryStorage, Site } from './site/site.js';
import type { Conversion, ConvertOptions, FileContent } from './types.js';

export type * from './types.js';

/**
 * Converts the menus and breadcrumbs of a Web Forms page, master page or user control.
 *
 * Broken markup comes back in `errors`. Only an option that makes no sense throws, a RangeError.
 */
export function convert(source: FileContent, options: ConvertOptions = {}): Conversion {
  const { file: name = 'input', site: files } = options;
  const site = new Site(memoryStorage(files ?? {}), files !== undefined);
  const input = { name, path: name.replaceAll('\\', '/'), content: source, site };
  const { menus, breadcrumbs, notes, errors } = convertPage(input, checkOptions(options));
  return {
    menus,
    ...(breadcrumbs.length > 0 && { breadcrumbs }),
    notes: distinct([...notes, ...site.notes]),
    errors,
  };
}
