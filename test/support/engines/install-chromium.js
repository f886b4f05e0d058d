import { spawnSync } from 'node:child_process';
import { INSTALL_CHROMIUM, MissingBrowserError } from './find-browser.js';

const NO_QUESTIONS = ['env', 'DEBIAN_FRONTEND=noninteractive'];

/** The machine that the tests run on. */
const THIS_MACHINE = {
  isRoot: process.getuid?.() === 0,
  succeeds: ([program, ...args], { quietly = false } = {}) =>
    spawnSync(program, args, { stdio: ['ignore', 'ignore', quietly ? 'ignore' : 'inherit'] })
      .status === 0,
  tell: (message) => console.error(message),
};

/** Installs Debian's `chromium`, if this user may run apt-get without being asked for a password. */
export function installChromium({ isRoot, succeeds, tell } = THIS_MACHINE) {
  const aptGet = [...(isRoot ? [] : ['sudo', '--non-interactive']), ...NO_QUESTIONS, 'apt-get'];
  if (!succeeds([...aptGet, '--version'], { quietly: true })) {
    throw new MissingBrowserError(`The tests need a browser. ${INSTALL_CHROMIUM}`);
  }
  tell('The tests need a browser, so the package "chromium" is being installed with apt-get.');
  // One stale package source fails the update, and need not stop the install.
  succeeds([...aptGet, 'update', '-qq']);
  if (!succeeds([...aptGet, 'install', '-y', '-qq', 'chromium'])) {
    throw new MissingBrowserError(`apt-get could not install chromium. ${INSTALL_CHROMIUM}`);
  }
  // The tests run faster in it, but can do without.
  succeeds([...aptGet, 'install', '-y', '-qq', 'chromium-headless-shell']);
}
