import { quote, type MenuErrorCode, type Report } from '../errors.js';

/** Reads one kind of value from an attribute's text or from a property. */
export interface Parser<T> {
  /** Returns undefined for a value that is not of this kind. */
  parse: (value: unknown) => T | undefined;
  /** Completes the sentence "Use …" in an error message. */
  expected: string;
  /** The allowed words, when there is a fixed set. */
  keywords?: readonly string[];
  /** True when text cannot express the value, so it has no attribute. */
  propertyOnly?: boolean;
  /** True for a value that is the user's own data under the same name, and so no mistake. */
  isForeign?: (value: unknown) => boolean;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** A parser for values written as text, which ignores the spaces around them. */
export function textual<T>(expected: string, read: (text: string) => T | undefined): Parser<T> {
  return {
    expected,
    parse(value) {
      const written = asText(value);
      return written === undefined ? undefined : read(written.trim());
    },
  };
}

export const text: Parser<string> = { expected: 'text', parse: asText };

export const character: Parser<string> = {
  expected: 'one character',
  parse: (value) => asText(value)?.match(/^.$/su)?.[0],
};

export const boolean: Parser<boolean> = {
  expected: 'true or false',
  parse(value) {
    if (typeof value === 'boolean') return value;
    const written = asText(value);
    return written === undefined ? undefined : !/^\s*(false|0)\s*$/i.test(written);
  },
};

export function keyword<const T extends string>(...keywords: T[]): Parser<T> {
  return {
    keywords,
    ...textual(`one of ${keywords.join(', ')}`, (written) =>
      keywords.find((word) => word === written.toLowerCase()),
    ),
  };
}

export function integer(min?: number): Parser<number> {
  return textual(`a whole number${min === undefined ? '' : ` from ${min} up`}`, (written) =>
    /^[-+]?\d{1,9}$/.test(written) && +written >= (min ?? -Infinity) ? +written : undefined,
  );
}

/** An array of names, or names split by commas or semicolons. */
export const names: Parser<readonly string[]> = {
  expected: 'a list of names',
  parse: (value) =>
    asText(Array.isArray(value) ? value.map(asText).join() : value)
      ?.split(/[,;]/)
      .map((name) => name.trim())
      .filter(Boolean),
};

/** A parser for objects and functions, which pass through unchanged. */
export function reference<T>(expected: string, accepts: (value: unknown) => boolean): Parser<T> {
  return {
    expected,
    propertyOnly: true,
    parse: (value) => (accepts(value) ? (value as T) : undefined),
  };
}

export function callback<T>(): Parser<T> {
  return reference('a function', (value) => typeof value === 'function');
}

/** For a field whose name users' items may already have. A value of another type is passed over. */
export function ifOfType<T>(parser: Parser<T>, ...types: string[]): Parser<T> {
  return { ...parser, isForeign: (value) => Array.isArray(value) || !types.includes(typeof value) };
}

/** Parses a value, or reports it. Null, undefined and an empty text that means nothing are unset. */
export function parseOrReport<T>(
  parser: Parser<T>,
  value: unknown,
  subject: string,
  code: MenuErrorCode,
  report: Report,
): T | undefined {
  if (value === null || value === undefined) return undefined;
  const parsed = parser.parse(value);
  if (parsed === undefined && value !== '' && !parser.isForeign?.(value)) {
    report(code, `${subject} cannot be ${quote(value)}. Use ${parser.expected}.`);
  }
  return parsed;
}

type Template = (...given: never[]) => unknown;

/** True for JSX, or an array that holds some. It needs no React to tell. */
export function isReactContent(value: unknown): value is object {
  if (Array.isArray(value)) return value.some(isReactContent);
  const { $$typeof: mark } = (value ?? {}) as { $$typeof?: unknown };
  return typeof mark === 'symbol';
}

/** A function that gives content. JSX stands for the function that gives it. */
export function template<T extends Template>(): Parser<T> {
  return {
    expected: 'a function',
    propertyOnly: true,
    parse(value) {
      if (isReactContent(value)) return ((): unknown => value) as T;
      return typeof value === 'function' ? (value as T) : undefined;
    },
  };
}
