// The browsers run in a window and with no driver, as a screen reader's user has them.
import { findChromium, findFirefox } from '../../support/engines/find-browser.js';

const CHROMIUM_ARGUMENTS = [
  '--force-renderer-accessibility',
  '--ozone-platform=x11',
  '--start-maximized',
  '--no-first-run',
  '--test-type',
  '--password-store=basic',
  '--disable-gpu',
  '--disable-breakpad',
  // The tests need loopback alone.
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // The sandbox refuses to run as root, which containers often are.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const FIREFOX_PREFERENCES = {
  'accessibility.force_disabled': -1,
  // Nothing may open over the page.
  'browser.aboutwelcome.enabled': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  // The tests need loopback alone.
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
};

/** Each opens a URL on a desktop. */
export const BROWSERS = {
  chromium(desktop, url) {
    const profile = `--user-data-dir=${desktop.addDirectory('chromium')}`;
    desktop.start(findChromium().executablePath, [...CHROMIUM_ARGUMENTS, profile, url]);
  },

  firefox(desktop, url) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    const profile = desktop.addDirectory('firefox', { 'user.js': lines.join('\n') });
    desktop.start(findFirefox().executablePath, ['--no-remote', '--profile', profile, url]);
  },
};
