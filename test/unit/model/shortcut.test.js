import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matchesShortcut, parseShortcut, shortcutLabel } from '../../../src/model/keys/shortcut.js';

function onPlatform(platform) {
  Object.defineProperty(globalThis, 'navigator', { value: { platform }, configurable: true });
}

const parse = (text) => parseShortcut(text, () => {});

test('a shortcut is read in any customary spelling, and written as the platform does', () => {
  for (const [platform, text, aria, label] of [
    ['Win32', 'shift + ctrl + s', 'Control+Shift+S', 'Ctrl+Shift+S'],
    ['Win32', 'Mod++', 'Control+Plus', 'Ctrl++'],
    ['Win32', 'Shift+Mod+Z', 'Control+Shift+Z', 'Ctrl+Shift+Z'],
    ['Win32', 'alt+ArrowUp', 'Alt+ArrowUp', 'Alt+↑'],
    ['Win32', 'esc', 'Escape', 'Esc'],
    ['Linux x86_64', 'f2', 'F2', 'F2'],
    ['MacIntel', 'Mod+Option+K', 'Alt+Meta+K', '⌥⌘K'],
    ['iPad', 'Control+Cmd+F', 'Control+Meta+F', '⌃⌘F'],
  ]) {
    onPlatform(platform);
    const keys = parse(text);
    assert.deepEqual([keys?.join('+'), keys && shortcutLabel(keys)], [aria, label], text);
  }
});

test('what is no shortcut is reported', () => {
  onPlatform('Win32');
  for (const text of ['Control+', 'Control', 'Hyper+S', 'A+B', 'Ctrl-S', 'Control+Control+S']) {
    const messages = [];
    assert.equal(
      parseShortcut(text, (_, message) => messages.push(message)),
      undefined,
      text,
    );
    assert.ok(messages[0].includes(text));
  }
});

test('a shortcut answers to its keys on any keyboard layout, and to no others', () => {
  onPlatform('Win32');
  for (const [why, text, held, key, code, expected] of [
    ['Caps Lock', 'Control+S', 'Control', 'S', 'KeyS', true],
    ['Russian', 'Control+S', 'Control', 'ы', 'KeyS', true],
    ['Dvorak, by the letter', 'Control+S', 'Control', 's', 'Semicolon', true],
    ['Dvorak, by the place', 'Control+S', 'Control', 'o', 'KeyS', false],
    ['Option types a sign', 'Alt+S', 'Alt', 'ß', 'KeyS', true],
    ['Shift with a digit', 'Control+Shift+1', 'Control Shift', '!', 'Digit1', true],
    ['a sign that takes Shift', '?', 'Shift', '?', 'Slash', true],
    ['the space bar', 'Control+Space', 'Control', ' ', 'Space', true],
    ['one modifier more', 'Control+S', 'Control Shift', 'S', 'KeyS', false],
    ['one modifier less', 'Control+S', '', 's', 'KeyS', false],
  ]) {
    const press = { key, code, getModifierState: (name) => held.split(' ').includes(name) };
    assert.equal(matchesShortcut(parse(text), press), expected, why);
  }
});
