// Real input, sent through the browser's driver. A target is an element (its center) or `{ x, y }`.
// Each action resolves once the menus have settled.
import { executeServerCommand } from '@web/test-runner-commands';
import { afterThisTest } from './cleanup.js';
import { DEFAULT_VIEWPORT } from './viewport.js';
import { nextFrame, settle, until } from './wait.js';

let pointerIsParked = false;

async function drive(...command) {
  return (await executeServerCommand('drive', command)).value;
}

async function act(...command) {
  await drive(...command);
  await settle();
}

async function actWithMouse(...command) {
  pointerIsParked = false;
  await act(...command);
}

export function pointOf(target) {
  if (!target.getBoundingClientRect) return { x: Math.round(target.x), y: Math.round(target.y) };
  const { left, top, width, height } = target.getBoundingClientRect();
  if (!width && !height) throw new Error(`Cannot point at what is not shown: ${target.outerHTML}`);
  return pointOf({ x: left + width / 2, y: top + height / 2 });
}

/** A point at the bottom edge of the viewport, where tests put nothing. */
export function emptySpot() {
  const { clientWidth, clientHeight } = document.documentElement;
  return { x: Math.round(clientWidth / 2), y: clientHeight - 2 };
}

/** Presses each key in turn: `press('ArrowDown', 'Space', 'Shift+Tab', 'Control+s')`. */
export async function press(...keys) {
  for (const combination of keys) {
    const modifiers = combination.split(/\+(?=.)/);
    const key = modifiers.pop();
    await act('press', key === 'Space' ? ' ' : key, modifiers);
  }
}

export function type(text) {
  return act('type', text);
}

export function hover(target) {
  return actWithMouse('move', pointOf(target));
}

/** Moves the mouse off everything. */
export async function moveAway() {
  if (!pointerIsParked) await hover(emptySpot());
  pointerIsParked = true;
}

/** `modifiers` are keys such as `Control`. The `middle` button needs the `middleClick` ability. */
export function click(target, { button = 'left', modifiers = [] } = {}) {
  return actWithMouse('click', pointOf(target), button, modifiers);
}

export function clickOutside() {
  return click(emptySpot());
}

/** Keeps a mouse button down on `target` while `action` runs. */
export async function holdMouse(target, action, button = 'left') {
  await hover(target);
  await act('mouseDown', button);
  try {
    await action();
  } finally {
    await act('mouseUp', button);
  }
}

/** Turns the wheel where the mouse is. Scrolling may go on afterwards. */
export function wheel(deltaY) {
  return act('wheel', deltaY);
}

/** Needs the `touch` ability. */
export function tap(target) {
  return act('tap', pointOf(target));
}

/** Keeps a finger on `target` while `action` runs. Needs the `touch` ability. */
export async function holdFinger(target, action) {
  await act('touchStart', pointOf(target));
  try {
    await action();
  } finally {
    await act('touchEnd');
  }
}

/** Drags a finger from `target`, down by `distance` pixels. Needs the `touchScrolling` ability. */
export function swipe(target, distance) {
  const { x, y } = pointOf(target);
  const steps = 8;
  return holdFinger(target, async () => {
    for (let step = 1; step <= steps; step++) {
      await act('touchMove', { x, y: y + Math.round((distance * step) / steps) });
    }
  });
}

async function resize({ width, height }) {
  pointerIsParked = false;
  await drive('setViewport', { width, height });
  await until(() => innerWidth === width && innerHeight === height);
  await nextFrame();
  await settle();
}

/** Resizes the viewport for this test. Below 450px wide, it needs the `narrowViewport` ability. */
export function setViewport(size) {
  afterThisTest(() => resize(DEFAULT_VIEWPORT));
  return resize({ ...DEFAULT_VIEWPORT, ...size });
}

/**
 * Emulates a medium or media features for this test: `{ media: 'print' }`,
 * `{ 'prefers-color-scheme': 'dark' }`. Needs the `mediaEmulation` ability.
 */
export async function emulateMedia({ media = '', ...preferences }) {
  const features = Object.entries(preferences).map(([name, value]) => ({ name, value }));
  afterThisTest(() => drive('emulateMedia', { media: '', features: [] }));
  await drive('emulateMedia', { media, features });
  await settle();
}

/** Saves a PNG of the viewport, to look at while working on a test. */
export function screenshot(path) {
  return drive('screenshot', path);
}
