import { MenuError } from '../../../model/errors.js';
import { MAX_ITEMS, MAX_LEVELS } from '../../../model/items/item.js';

export function limitError(url: URL, limit: string, cure = 'Make the menu smaller'): MenuError {
  return new MenuError('limit', `${url} is past the limit of ${limit}. ${cure}.`);
}

export function tooManyItems(url: URL): MenuError {
  return limitError(url, `${MAX_ITEMS.toLocaleString('en')} items`);
}

export function tooManyLevels(url: URL): MenuError {
  return limitError(url, `${MAX_LEVELS} levels`, 'Flatten it, or close what was left open');
}

export function notMenuData(url: URL, fault: string): MenuError {
  return new MenuError(
    'not-menu-data',
    `${url} ${fault}. Serve a sitemap, other XML or a JSON array of items.`,
  );
}

export function malformed(url: URL, format: string, line: number | string, why: string): MenuError {
  return new MenuError('malformed', `${url} is not valid ${format}. Fix line ${line}: ${why}`);
}

/** The number of the line that holds the character at `index`. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
