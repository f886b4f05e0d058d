import { openChromium } from './chromium.js';
import { findChromium, findFirefox, findWebKit } from './find-browser.js';
import { openFirefox } from './firefox.js';
import { openWebKit } from './webkit.js';

/** `find` throws when the browser is missing. `open` starts it and returns `{ page, close }`. */
export const ENGINES = {
  chromium: { title: 'Chromium', find: findChromium, open: openChromium },
  firefox: { title: 'Firefox', find: findFirefox, open: openFirefox },
  webkit: { title: 'WebKit', find: findWebKit, open: openWebKit },
};
