import {
  addStyles,
  afterThisTest,
  inBothModes,
  inListModeUnlessSoak,
  numberedItems,
} from '../../support/browser.js';

export const THEMES = ['default', 'dawn', 'lagoon', 'twill', 'classic'];
export const SCHEMES = ['light', 'dark'];

/** The themes set the same variables, which the default theme shows to reach both modes. */
export const modesFor = (theme) => (theme === 'default' ? inBothModes : inListModeUnlessSoak);

/** One item in each state that a theme draws differently, in the bar and in a pop-out. */
export function showcaseItems() {
  return [
    { text: 'Plain' },
    { text: 'Chosen' },
    { text: 'Off', disabled: true },
    {
      text: 'Parent',
      children: [
        { text: 'Heading', type: 'heading' },
        { text: 'Inner plain', shortcut: 'Control+K' },
        { text: 'Inner chosen', shortcut: 'Control+J' },
        { text: 'Inner off', disabled: true, shortcut: 'Control+L' },
        { type: 'separator' },
        { text: 'Ticked', type: 'checkbox', checked: true },
        { text: 'Inner parent', children: [{ text: 'Deep' }] },
      ],
    },
    { text: 'Tall', children: numberedItems(60) },
  ];
}

/** Loads a theme's file for this test, and mounts a menu that uses it. */
export async function mountThemed(mount, theme, options) {
  if (theme !== 'default') {
    addStyles((await import(`/styles/themes/${theme}.css?inline`)).default);
  }
  return mount({ theme, items: showcaseItems(), orientation: 'horizontal', ...options });
}

function finishTransitions() {
  for (const animation of document.getAnimations()) animation.finish();
}

/** Sets the page's `color-scheme` for this test. */
export function useScheme(scheme) {
  const { style } = document.documentElement;
  style.colorScheme = scheme;
  afterThisTest(() => style.removeProperty('color-scheme'));
  finishTransitions();
}
