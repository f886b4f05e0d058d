import { textual, type Parser } from '../values/parsers.js';

const NUMBER_AND_UNIT = /^([-+]?(?:\d+(?:\.\d+)?|\.\d+))\.?\s*([a-z%]*)$/i;

/** Where there is no browser to ask, as in the converter, any self-contained value passes. */
function isValid(property: string, value: string): boolean {
  const outsideUrls = value.replace(/url\((?:"[^"\\\n]*"|'[^'\\\n]*'|[^\s"'()\\]*)\)/gi, '');
  const bare = outsideUrls.replace(/"[^"\\\n]*"|'[^'\\\n]*'/g, '');
  return (
    value !== '' &&
    !/[;{}!]|\/\*/.test(outsideUrls) &&
    // A browser closes an open quote or bracket itself, and would swallow the next declaration.
    !/["'\\]/.test(bare) &&
    bare.split('(').length === bare.split(')').length &&
    (typeof CSS === 'undefined' || CSS.supports(property, value))
  );
}

/** Any value that `property` takes, after `normalize` has turned Web Forms notation into CSS. */
export function cssValue(
  property: string,
  expected: string,
  normalize: (written: string) => string = (written) => written,
): Parser<string> {
  return textual(expected, (written) => {
    const value = normalize(written);
    return isValid(property, value) ? value : undefined;
  });
}

function withUnit(written: string, bareUnit: string): string {
  const [, number, unit] = NUMBER_AND_UNIT.exec(written) ?? [];
  if (!number) return written;
  if (+number < 0) return '';
  // Web Forms keeps whole pixels only. An explicit "0.5px" is valid CSS, and stays.
  if (!unit) return `${bareUnit === 'px' ? Math.trunc(+number) : +number}${bareUnit}`;
  return `${+number}${unit.toLowerCase()}`;
}

/** A size of zero or more. A bare number is pixels. */
export function length(property: string): Parser<string> {
  return cssValue(property, 'a length of 0 or more, such as 12 or 1.5em', (written) =>
    withUnit(written, 'px'),
  );
}

/** A bare number is points, and the hyphen in "X-Small" is optional. */
export const fontSize = cssValue('font-size', 'a size such as 9, 14px or small', (written) =>
  withUnit(written, 'pt').replace(/^(x+)(small|large)$/i, '$1-$2'),
);

export const color = cssValue('color', 'a CSS color');
