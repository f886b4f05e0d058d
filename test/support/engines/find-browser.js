import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A browser that is missing or does not start. The message says what to install. */
export class MissingBrowserError extends Error {}

export const INSTALL_CHROMIUM =
  'Install Chrome, Chromium or Edge (Debian: apt install chromium), or set CHROME_PATH to its executable.';

function onPath(...names) {
  const directories = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => directories.map((directory) => join(directory, name)));
}

function inProgramFiles(file) {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  return [PROGRAMFILES, programFiles32, LOCALAPPDATA].filter(Boolean).map((dir) => join(dir, file));
}

function installed(variable, candidates) {
  const chosen = process.env[variable];
  if (!chosen) return candidates.find((file) => existsSync(file));
  if (existsSync(chosen)) return chosen;
  throw new MissingBrowserError(
    `${variable} is "${chosen}", which does not exist. Correct or unset it.`,
  );
}

/** The executable of an installed Chrome, Chromium or Edge, if there is one. */
export function installedChromium() {
  return installed('CHROME_PATH', [
    ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...inProgramFiles('Google/Chrome/Application/chrome.exe'),
    ...inProgramFiles('Chromium/Application/chrome.exe'),
    ...onPath('microsoft-edge', 'microsoft-edge-stable'),
    '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ...inProgramFiles('Microsoft/Edge/Application/msedge.exe'),
  ]);
}

export function findChromium() {
  const executablePath = installedChromium();
  if (executablePath) return { executablePath };
  throw new MissingBrowserError(`The tests need a browser. ${INSTALL_CHROMIUM}`);
}

/** Chromium without its windows and toolbars, in which a page costs much less. It is optional. */
export function findHeadlessShell() {
  if (process.env.CHROME_PATH) return undefined;
  const executablePath = onPath('chromium-headless-shell').find((file) => existsSync(file));
  return executablePath && { executablePath, headless: 'shell' };
}

export function findFirefox() {
  const executablePath = installed('FIREFOX_PATH', [
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...inProgramFiles('Mozilla Firefox/firefox.exe'),
  ]);
  if (executablePath) return { executablePath };
  throw new MissingBrowserError(
    'Firefox was not found. Install it (Debian: apt install firefox-esr), or set FIREFOX_PATH to its executable.',
  );
}

export function findWebKit() {
  const [driver, display] = ['WebKitWebDriver', 'Xvfb'].map((name) =>
    onPath(name).find((file) => existsSync(file)),
  );
  if (driver && display) return { driver, display };
  throw new MissingBrowserError(
    'The WebKit tests need WebKitWebDriver and Xvfb, on Linux (Debian: apt install webkit2gtk-driver xvfb).',
  );
}
