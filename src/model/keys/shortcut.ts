import { quote, type Report } from '../errors.js';
import { byLowerCase } from '../values/names.js';

export const MODIFIERS = {
  Control: /^c(on)?tro?l$/i,
  Alt: /^(alt|option)$/i,
  Shift: /^shift$/i,
  Meta: /^(meta|cmd|command)$/i,
};

/** The names of `aria-keyshortcuts`, by every spelling in lower case. */
const NAMED_KEYS = new Map([
  ...byLowerCase(['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'PageUp', 'PageDown']),
  ...byLowerCase(['Home', 'End', 'Enter', 'Tab', 'Space', 'Plus', 'Escape']),
  ...byLowerCase(['Delete', 'Backspace', 'Insert']),
  ...Object.entries({ ' ': 'Space', '+': 'Plus', esc: 'Escape', del: 'Delete', return: 'Enter' }),
  ...['Up', 'Down', 'Left', 'Right'].map((way) => [way.toLowerCase(), `Arrow${way}`] as const),
]);

const KEY_LABELS: Record<string, string | undefined> = {
  Control: 'Ctrl',
  Escape: 'Esc',
  Plus: '+',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

const APPLE_KEY_LABELS = { ...KEY_LABELS, Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };

/** True for the platforms that have a Command key. A server has no platform. */
export function onApple(): boolean {
  return typeof navigator !== 'undefined' && /^(Mac|iP)/.test(navigator.platform);
}

export function keyName(key: string): string | undefined {
  const named = NAMED_KEYS.get(key.toLowerCase());
  if (named ?? !/^(.|F\d\d?)$/iu.test(key)) return named;
  // The capital of ß is two letters.
  return key.toUpperCase().length === key.length ? key.toUpperCase() : key;
}

/**
 * The modifiers and then the key, as `aria-keyshortcuts` names them. `Mod` is Command on Apple
 * devices and Control elsewhere. Undefined when the text is no shortcut.
 */
export function parseShortcut(text: string, report?: Report): string[] | undefined {
  const written = text
    .replace(/\bmod\b/i, onApple() ? 'Meta' : 'Control')
    .split(/\+(?=.)/)
    .map((part) => part.trim());
  const key = keyName(written.pop() ?? '');
  const modifiers = Object.entries(MODIFIERS)
    .filter(([, spelling]) => written.some((part) => spelling.test(part)))
    .map(([name]) => name);
  if (key && modifiers.length === written.length) return [...modifiers, key];
  report?.(
    'invalid-item',
    `A shortcut cannot be ${quote(text)}. Use keys such as Control+Shift+S.`,
  );
  return undefined;
}

/** The keys in the platform's notation. */
export function shortcutLabel(
  keys: string[],
  translations: Readonly<Record<string, string>> = {},
): string {
  const labels: typeof KEY_LABELS = {
    ...(onApple() ? APPLE_KEY_LABELS : KEY_LABELS),
    ...translations,
  };
  return keys.map((key) => labels[key] ?? key).join(onApple() ? '' : '+');
}
