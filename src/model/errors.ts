/** What kind of input a `menu-error` is about. */
export type MenuErrorCode =
  | 'invalid-option'
  | 'invalid-style'
  | 'invalid-item'
  | 'invalid-path'
  | 'script-url'
  | 'limit'
  | 'template'
  | 'post-back'
  | 'load-children'
  | 'network'
  | 'http'
  | 'encoding'
  | 'malformed'
  | 'not-menu-data'
  | 'include'
  | 'empty'
  | 'upgrade';

/** Tells the user about bad input. The message names the thing, the value and the cure. */
export type Report = (code: MenuErrorCode, message: string) => void;

/** Input that is refused as a whole. The element turns it into a `menu-error`. */
export class MenuError extends Error {
  constructor(
    readonly code: MenuErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A value as a message shows it. Never throws, whatever the value is. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 120));
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}

/** Passes each message on once, for input that is read again whenever anything changes. */
export function withoutRepeats(report: Report): Report {
  const seen = new Set<string>();
  return (code, message) => {
    if (!seen.has(message)) report(code, message);
    seen.add(message);
  };
}

/** Reports a refusal under its own code, and anything else that was thrown under `code`. */
export function reportThrown(report: Report, code: MenuErrorCode, error: unknown): void {
  report(error instanceof MenuError ? error.code : code, messageOf(error));
}

const MAX_REPORTS = 20;

/** The first errors of a batch, and one more that counts the rest. */
export function capped(errors: Parameters<Report>[]): Parameters<Report>[] {
  const [code] = errors[MAX_REPORTS] ?? [];
  if (!code || errors.length === MAX_REPORTS + 1) return errors;
  const rest = (errors.length - MAX_REPORTS).toLocaleString('en');
  return [
    ...errors.slice(0, MAX_REPORTS),
    [code, `${rest} more errors are not shown. Mend the ones above to see them.`],
  ];
}
