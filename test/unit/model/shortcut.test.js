import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matchesShortcut } from '../../../src/features/shortcuts/key-press.js';
import { parseShortcut, shortcutLabel } from '../../../src/model/keys/shortcut.js';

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

const pressOf = (held, key, code, keyCode) => ({
  key,
  code,
  keyCode,
  getModifierState: (name) => held.split(' ').includes(name),
});

test('a sign is found behind what the layout types, and no layout runs the wrong item', () => {
  for (const [why, platform, text, press, expected] of [
    ['Option and a hyphen', 'MacIntel', 'Alt+-', pressOf('Alt', '–', 'Minus', 189), true],
    ['the same in German', 'MacIntel', 'Alt+-', pressOf('Alt', '–', 'Slash', 189), true],
    ['and not its US place', 'MacIntel', 'Alt+/', pressOf('Alt', '–', 'Slash', 189), false],
    ['Russian', 'Win32', 'Control+,', pressOf('Control', 'б', 'Comma', 188), true],
    ['German has its own ;', 'Win32', 'Control+;', pressOf('Control', 'ö', 'Semicolon'), false],
    ['also with Alt', 'Win32', 'Alt+[', pressOf('Alt', 'ü', 'BracketLeft'), false],
    ['French Option+A', 'MacIntel', 'Alt+A', pressOf('Alt', 'æ', 'KeyQ', 65), true],
    ['is not Option+Q', 'MacIntel', 'Alt+Q', pressOf('Alt', 'æ', 'KeyQ', 65), false],
    ['French digits', 'Win32', 'Control+2', pressOf('Control', 'é', 'Digit2', 50), true],
    ['Turkish F', 'Win32', 'Control+E', pressOf('Control', 'ğ', 'KeyE', 186), false],
    ['Shift and a sign', 'Win32', 'Control+Shift+,', pressOf('Control Shift', '<', 'Comma'), true],
    ['AltGr', 'Win32', 'Control+Alt+E', pressOf('Control Alt AltGraph', '€', 'KeyE', 69), false],
  ]) {
    onPlatform(platform);
    assert.equal(matchesShortcut(parse(text), press), expected, why);
  }
});

test('keys have the names and the case of aria-keyshortcuts', () => {
  onPlatform('Win32');
  const names = ['alt+arrowup', 'SHIFT+PAGEDOWN', 'DELETE', 'ctrl+return', 'alt+left', 'ß'];
  assert.deepEqual(
    names.map((text) => parse(text).join('+')),
    ['Alt+ArrowUp', 'Shift+PageDown', 'Delete', 'Control+Enter', 'Alt+ArrowLeft', 'ß'],
  );
  assert.equal(parse('Arrowsideways'), undefined);
});
