import { quote } from '../model/errors.js';
import { OPTIONS } from '../model/options/options.js';
import { keyword, textual, type Parser } from '../model/values/parsers.js';
import { encodingNamed } from './read/decode.js';
import type { ConvertOptions, Target } from './types.js';

/** The options of a conversion, once they have been checked. */
export interface CheckedOptions {
  to: Target;
  compat?: number;
  theme?: string;
  culture?: string;
  encoding?: string;
  json: boolean;
}

export const cultureName = textual(
  'a name such as fr or fr-CA',
  (written) => /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i.exec(written)?.[0],
);
const themeName = textual('the name of a folder in App_Themes', (written) =>
  /^\.|[/\\]/.test(written) ? undefined : written,
);
const encodingName = textual('a name such as windows-1251 or gb2312', encodingNamed);
const target = keyword('html', 'razor', 'blazor');
const [version] = OPTIONS.renderingCompatibility;

function check<T>(name: string, value: unknown, parser: Parser<T>): T | undefined {
  const parsed = parser.parse(value);
  if (value === undefined || parsed !== undefined) return parsed;
  throw new RangeError(`${name} cannot be ${quote(value)}. Use ${parser.expected}.`);
}

/** Throws a RangeError for a value that makes no sense. */
export function checkOptions(
  options: Omit<ConvertOptions, 'to'> & { to?: string },
): CheckedOptions {
  return {
    to: check('to', options.to, target) ?? 'html',
    compat: check('compat', options.compat, version),
    theme: check('theme', options.theme, themeName),
    culture: check('culture', options.culture, cultureName),
    encoding: check('encoding', options.encoding, encodingName),
    json: options.json ?? false,
  };
}
