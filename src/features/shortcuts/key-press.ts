import { keyName, MODIFIERS, onApple } from '../../model/keys/shortcut.js';

/** What the menu needs of a keyboard event. */
export interface KeyPress {
  key: string;
  code: string;
  /** Unlike `code` it follows the layout, and unlike `key` it ignores Option. Nothing else does both. */
  keyCode?: number;
  getModifierState(modifier: string): boolean;
}

/** Each sign of a US keyboard, with its place and its key codes. */
const SIGNS: [sign: string, code: string, ...keyCodes: number[]][] = [
  ['-', 'Minus', 189, 173],
  ['=', 'Equal', 187, 61],
  [',', 'Comma', 188],
  ['.', 'Period', 190],
  ['/', 'Slash', 191],
  [';', 'Semicolon', 186, 59],
  ["'", 'Quote', 222],
  ['[', 'BracketLeft', 219],
  [']', 'BracketRight', 221],
  ['\\', 'Backslash', 220],
  ['`', 'Backquote', 192],
];

/** A letter of a layout that has no Latin ones, whose keys carry a US label too. */
const OTHER_SCRIPT = /^(?!\p{sc=Latin}|\p{sc=Common})[\p{L}\p{M}]+$/u;

function usLabel({ code }: KeyPress): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGNS.find((sign) => sign[1] === code)?.[0];
}

function layoutLabel({ keyCode = 0 }: KeyPress): string | undefined {
  const character = String.fromCharCode(keyCode);
  if (/[A-Z\d]/.test(character)) return character;
  return SIGNS.find(([, , ...keyCodes]) => keyCodes.includes(keyCode))?.[0];
}

/** The label of the key, where it is certain that the press typed something else than that. */
function labelBehind(press: KeyPress): string | undefined {
  const { key, code } = press;
  if (press.getModifierState('AltGraph')) return undefined;
  const label = layoutLabel(press) ?? usLabel(press);
  // Every layout has its digits there, with Shift or without.
  if (code.startsWith('Digit') && !/^[–—]$/.test(key)) return usLabel(press);
  if (OTHER_SCRIPT.test(key)) return label;

  const isLetterKey = /[A-Z]/.test(label ?? '');
  if (press.getModifierState('Alt') && (onApple() || /[^ -~]|^Dead$/.test(key))) {
    if (/^[–—]$/.test(key)) return '-';
    // Elsewhere than on a Mac, a letter such as ö is the key's own label.
    return onApple() || isLetterKey || !/^\p{L}$/u.test(key) ? label : undefined;
  }
  if (isLetterKey) return /[^ -~]/.test(key) ? layoutLabel(press) : undefined;
  return press.getModifierState('Shift') && /^[ -~]$/.test(key) ? label : undefined;
}

/** True when a text field would take a character from the press, though Alt is held. */
export function typesWithAlt(press: KeyPress): boolean {
  const { key } = press;
  const isHeld = (modifier: string): boolean => press.getModifierState(modifier);
  if (isHeld('AltGraph')) return true;
  if (!isHeld('Alt') || isHeld('Meta') || !/^(.|Dead)$/u.test(key)) return false;
  if (onApple()) return !isHeld('Control');
  const isOwnLabel = /^[a-z\d ]$/i.test(key) || key === usLabel(press) || OTHER_SCRIPT.test(key);
  // Control+Alt stands for AltGr. Alt alone types only what no Latin layout has on a key's face.
  return !isOwnLabel && (isHeld('Control') || /[^ -~]|^Dead$/.test(key));
}

function holdsModifiers(keys: string[], press: KeyPress, ignored?: string): boolean {
  return Object.keys(MODIFIERS).every(
    (name) => name === ignored || press.getModifierState(name) === keys.includes(name),
  );
}

/** True when the press typed the shortcut's very key. Such a match beats any other. */
export function typesShortcut(keys: string[], press: KeyPress): boolean {
  const key = keyName(keys.at(-1) ?? '') ?? '';
  // Whether a sign takes Shift depends on the keyboard layout.
  const isSign = /^([^\p{L}\d]|Plus)$/u.test(key) && !keys.includes('Shift');
  return keyName(press.key) === key && holdsModifiers(keys, press, isSign ? 'Shift' : undefined);
}

/** True also when the key has the shortcut's label, and typed something else. */
export function matchesShortcut(keys: string[], press: KeyPress): boolean {
  return (
    typesShortcut(keys, press) ||
    (labelBehind(press) === keyName(keys.at(-1) ?? '') && holdsModifiers(keys, press))
  );
}
