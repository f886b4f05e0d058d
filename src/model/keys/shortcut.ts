import { quote, type Report } from '../errors.js';

const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;

const SPELLINGS = [/^c(on)?tro?l$/i, /^(alt|option)$/i, /^shift$/i, /^(meta|cmd|command)$/i];

const KEY =
  /^(.|F\d\d?|(Arrow|Page)\w+|Home|End|Enter|Tab|Space|Plus|Esc(ape)?|Del(ete)?|Backspace|Insert)$/iu;

const KEY_NAMES: Record<string, string | undefined> = {
  Control: 'Ctrl',
  Escape: 'Esc',
  Plus: '+',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

const APPLE_KEY_NAMES: typeof KEY_NAMES = {
  ...KEY_NAMES,
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
};

const KEY_ALIASES: typeof KEY_NAMES = { ' ': 'Space', '+': 'Plus', esc: 'Escape', del: 'Delete' };

export interface KeyPress {
  key: string;
  code: string;
  getModifierState(modifier: string): boolean;
}

function keyName(key: string): string {
  return KEY_ALIASES[key.toLowerCase()] ?? key.charAt(0).toUpperCase() + key.slice(1);
}

/** True for the platforms that have a Command key. A server has no platform. */
function onApple(): boolean {
  return typeof navigator !== 'undefined' && /^(Mac|iP)/.test(navigator.platform);
}

/**
 * The modifiers and then the key, as `aria-keyshortcuts` names them. `Mod` is Command on Apple
 * devices and Control elsewhere. Undefined when the text is no shortcut.
 */
export function parseShortcut(text: string, report: Report): string[] | undefined {
  const written = text
    .replace(/\bmod\b/i, onApple() ? 'Meta' : 'Control')
    .split(/\+(?=.)/)
    .map((part) => part.trim());
  const key = written.pop() ?? '';
  const modifiers = MODIFIERS.filter((_, i) => written.some((part) => SPELLINGS[i]?.test(part)));
  if (modifiers.length === written.length && KEY.test(key)) {
    return [...modifiers, keyName(key)];
  }
  report('invalid-item', `A shortcut cannot be ${quote(text)}. Use keys such as Control+Shift+S.`);
  return undefined;
}

/** The keys in the platform's notation. */
export function shortcutLabel(
  keys: string[],
  translations: Readonly<Record<string, string>> = {},
): string {
  const names = { ...(onApple() ? APPLE_KEY_NAMES : KEY_NAMES), ...translations };
  return keys.map((key) => names[key] ?? key).join(onApple() ? '' : '+');
}

export function matchesShortcut(keys: string[], press: KeyPress): boolean {
  const key = keys.at(-1) ?? '';
  // Other scripts, Option, and Shift with a digit type something else than the key's Latin label.
  const typesOther = /[^ -~]|^Dead$/.test(press.key) || /^\d$/.test(key);
  const pressed = [keyName(press.key), typesOther ? press.code.replace(/^(Key|Digit)/, '') : ''];
  // Whether a sign takes Shift depends on the keyboard layout.
  const isSign = /^(\W|Plus)$/.test(key) && !keys.includes('Shift');
  return (
    pressed.some((name) => name.toLowerCase() === key.toLowerCase()) &&
    MODIFIERS.every(
      (name) =>
        (isSign && name === 'Shift') || press.getModifierState(name) === keys.includes(name),
    )
  );
}
