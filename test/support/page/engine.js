/** `chromium`, `firefox` or `webkit`. */
export const engine = document.documentElement.dataset.engine;

/** What only some engines' drivers can do. docs/contributing.md has the same table. */
const ABILITIES = {
  touch: ['chromium', 'firefox'],
  touchScrolling: ['chromium'],
  middleClick: ['chromium', 'firefox'],
  mediaEmulation: ['chromium'],
  narrowViewport: ['chromium', 'firefox'],
  navigationApi: ['chromium'],
  unfocusedEditorSelection: ['chromium', 'firefox'],
};

function driverHas(ability) {
  if (!(ability in ABILITIES)) throw new Error(`There is no driver ability "${ability}".`);
  return ABILITIES[ability].includes(engine);
}

/** Mocha's `it`, for a test that is reported as skipped where the driver lacks `ability`. */
export function itWith(ability) {
  return (title, test) => it(title, driverHas(ability) ? test : undefined);
}
