import { quote } from '../model/errors.js';
import { OPTIONS } from '../model/options/options.js';
import { encodingNamed } from './read/decode.js';
import type { ConvertOptions } from './types.js';

/** The options of a conversion, once they have been checked. */
export interface Preferences {
  compat?: number;
  culture?: string;
  encoding?: string;
  json: boolean;
}

export const CULTURE = /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i;

/** Throws a RangeError for a value that makes no sense. */
export function checkOptions({
  compat,
  culture,
  encoding,
  json = false,
}: ConvertOptions): Preferences {
  function check<T>(
    name: string,
    value: unknown,
    parsed: T | undefined,
    expected: string,
  ): T | undefined {
    if (value === undefined || parsed !== undefined) return parsed;
    throw new RangeError(`${name} cannot be ${quote(value)}. Use ${expected}.`);
  }
  const [version] = OPTIONS.renderingCompatibility;
  return {
    compat: check('compat', compat, version.parse(compat), version.expected),
    culture: check(
      'culture',
      culture,
      CULTURE.exec(culture ?? '')?.[0],
      'a name such as fr or fr-CA',
    ),
    encoding: check(
      'encoding',
      encoding,
      encodingNamed(encoding ?? ''),
      'a name such as windows-1251 or gb2312',
    ),
    json,
  };
}
