import puppeteer from 'puppeteer-core';
import {
  findChromium,
  findHeadlessShell,
  INSTALL_CHROMIUM,
  MissingBrowserError,
} from './find-browser.js';

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-smooth-scrolling',
  '--no-pings',
  // Each new window would start two more pages, for an address bar that nobody sees.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  // Headless Chromium reports no mouse, so `(hover: hover)` would not match.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // The sandbox refuses to run as root, which containers often are.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** These spare the processes and the compiling that no test looks at. */
const FOR_TESTS = [
  '--disable-features=SpareRendererForSitePerProcess,InitialWebUI,WebUIReloadButton',
  '--disable-site-isolation-trials',
  '--enable-features=NetworkServiceInProcess2',
  '--in-process-gpu',
  '--js-flags=--no-maglev',
];

/** Starts Chromium, and returns Puppeteer's `Browser`. `options` go to `puppeteer.launch`. */
export async function launchChromium({ args = [], ...options } = {}) {
  const found = findChromium();
  try {
    return await puppeteer.launch({
      ...found,
      defaultViewport: null,
      // Users have scrollbars, and they take room.
      ignoreDefaultArgs: ['--hide-scrollbars'],
      args: [...ARGUMENTS, ...args],
      ...options,
    });
  } catch (cause) {
    const message = `${options.executablePath ?? found.executablePath} did not start. ${INSTALL_CHROMIUM}\n\n${cause.message}`;
    throw new MissingBrowserError(message, { cause });
  }
}

/** As `launchChromium`, but as light as it can be. The benchmark measures the browser that users have. */
export function launchTestChromium({ args = [], ...options } = {}) {
  return launchChromium({ ...findHeadlessShell(), args: [...FOR_TESTS, ...args], ...options });
}

/** A new tab, whose `setViewport` keeps the mouse, except on a phone: Puppeteer's own turns `(hover: hover)` off. */
export async function newChromiumPage(browser) {
  const page = await browser.newPage();
  const devTools = await page.createCDPSession();
  const emulateDevice = page.setViewport.bind(page);
  const resize = ({ width, height, deviceScaleFactor = 1 }) =>
    devTools.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor,
      mobile: false,
    });
  const setViewport = (viewport) => (viewport.isMobile ? emulateDevice : resize)(viewport);
  return Object.assign(page, { devTools, setViewport });
}

export async function openChromium() {
  const browser = await launchTestChromium({
    // One process then runs file after file, and keeps the code that it has compiled.
    args: ['--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance,RenderDocument'],
    networkEnabled: false,
    pipe: true,
  });
  return { page: await newChromiumPage(browser), close: () => browser.close() };
}
