import { afterThisTest } from './cleanup.js';

const PATIENCE = 8000;

let skipsAnimations = true;

export function nextFrame() {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

/** Resolves with the first truthy result of `condition`, which is asked once a frame. */
export async function until(condition, what = String(condition)) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await nextFrame();
  }
}

/** Resolves with the result of `read` once it has stayed the same for a few frames. */
export async function untilSteady(read) {
  let last;
  await until(async () => {
    last = read();
    await frames(6);
    return last === read();
  }, `${read} to stop changing`);
  return last;
}

function menusIn(root) {
  return [
    ...root.querySelectorAll(
      'asp-menu, asp-menu-popup, asp-breadcrumb, [data-holder], [data-shadow-host]',
    ),
  ].flatMap((element) => (element.shadowRoot ? menusIn(element.shadowRoot) : element));
}

/** Has `settle` leave animations running, until the test ends. */
export function letAnimationsRun() {
  skipsAnimations = false;
  afterThisTest(() => (skipsAnimations = true));
}

/** Moves the animations of an element and its content to a fraction of their length. */
export async function seek(element, fraction) {
  for (const animation of element.getAnimations({ subtree: true })) {
    animation.currentTime = animation.effect.getComputedTiming().endTime * fraction;
  }
  await frames(2);
}

function finishAnimations(menu) {
  if (!skipsAnimations) return undefined;
  const finite = menu
    .getAnimations({ subtree: true })
    .filter(({ effect }) => Number.isFinite(effect.getComputedTiming().endTime));
  for (const animation of finite) animation.finish();
  return Promise.allSettled(finite.map(({ finished }) => finished));
}

/** Waits until the menus have rendered and are placed, and skips to the end of their animations. */
export async function settle() {
  await nextFrame();
  for (const menu of menusIn(document)) {
    // A pop-out that the keys have left holds the update back for as long as its animation runs.
    await finishAnimations(menu);
    await menu.updateComplete;
    await finishAnimations(menu);
  }
}
