import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ROOT } from '../root.js';

/** A browser that is missing or does not start. The message says what to install. */
export class MissingBrowserError extends Error {}

export const INSTALL_CHROMIUM =
  'Install Google Chrome or Chromium (Debian: apt install chromium), or set CHROME_PATH to its executable.';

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

/** Unpacks the Chromium of @sparticuz/chromium, with the libraries that a bare system lacks. */
async function packagedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const unpacked = join(tmpdir(), 'asp-menu-chromium');
  if (!existsSync(join(unpacked, 'lib'))) {
    const archive = readFileSync(join(ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    mkdirSync(unpacked, { recursive: true });
    execFileSync('tar', ['-x', '-C', unpacked], { input: brotliDecompressSync(archive) });
  }
  const env = { LD_LIBRARY_PATH: join(unpacked, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, headless: 'shell', env: { ...process.env, ...env } };
}

/** Puppeteer's launch options for an installed Chrome or Chromium, else for the one from npm. */
export async function findChromium() {
  if (process.env.CHROME_PATH === 'packaged') return packagedChromium();
  const executablePath = installed('CHROME_PATH', [
    ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...inProgramFiles('Google/Chrome/Application/chrome.exe'),
    ...inProgramFiles('Chromium/Application/chrome.exe'),
  ]);
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  throw new MissingBrowserError(`The tests need a browser. ${INSTALL_CHROMIUM}`);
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
