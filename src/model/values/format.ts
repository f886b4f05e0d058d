import type { Parser } from './parsers.js';

const TOKEN = /\{\{|\}\}|\{0\s*(?:,\s*(-?\d{1,3})\s*)?(?::[^{}]*)?\}/g;

/** Fills a .NET composite format, in which `{0}` is the text and `{{` is a brace. */
export function format(pattern: string, value: string): string {
  if (!pattern) return value;
  return pattern.replace(TOKEN, (token, width: string | undefined = '0') => {
    if (token.length === 2) return token.charAt(0);
    return +width < 0 ? value.padEnd(-+width) : value.padStart(+width);
  });
}

export const formatString: Parser<string> = {
  expected: '{0} for the text, and {{ or }} for a brace',
  parse: (value) =>
    typeof value === 'string' && !/[{}]/.test(value.replace(TOKEN, '')) ? value : undefined,
};
