import type { Parser } from './parsers.js';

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
