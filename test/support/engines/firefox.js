import puppeteer from 'puppeteer-core';
import { findFirefox } from './find-browser.js';

const FINE_POINTER_THAT_HOVERS = 6;

const PREFERENCES = {
  // Headless Firefox reports no mouse, so `(hover: hover)` would not match.
  'ui.primaryPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'ui.allPointerCapabilities': FINE_POINTER_THAT_HOVERS,
  'general.smoothScroll': false,
  // Sends the wheel by the same route as a real one, which alone honors `overscroll-behavior`.
  'remote.events.async.wheel.enabled': true,
  // Tab visits links, whatever the system's setting is.
  'accessibility.tabfocus': 7,
  // The tests need loopback alone.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

export async function openFirefox() {
  const browser = await puppeteer.launch({
    ...findFirefox(),
    browser: 'firefox',
    extraPrefsFirefox: PREFERENCES,
  });
  return { page: await browser.newPage(), close: () => browser.close() };
}
