// The entry of dist/asp-menu.upgrade.min.js, which upgrades the page by itself.
import { OPTED_OUT, optionsOn, type UpgradeOptions } from './options.js';
import { PhoneMenus, type DrawerModule } from './phone/phone-menus.js';
import type { Scope, UpgradedMenu } from './registry.js';
import { upgradeScope } from './upgrade-scope.js';

export { readMenu } from './read-menu.js';

/** The global that the phone file sets. */
declare const AspMenuPhone: DrawerModule;
const PHONE_FILE = 'asp-menu.phone.min.js';

const tag = document.currentScript;
const defaults = tag ? optionsOn(tag) : {};

/** Uses a script tag, which unlike `import()` needs no CORS headers from another origin. */
async function loadDrawer(): Promise<DrawerModule> {
  const ownUrl = new URL(tag?.getAttribute('src') ?? '', document.baseURI);
  const script = document.createElement('script');
  // A version in the query string goes for both files.
  script.src = new URL(PHONE_FILE + ownUrl.search, ownUrl).href;
  script.nonce = tag?.nonce ?? '';
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`Check that ${script.src} is published.`));
    document.head.append(script);
  });
  return AspMenuPhone;
}

const phoneMenus = new PhoneMenus(loadDrawer);

/** As the module's function, with the script tag's options as defaults. */
export function upgradeMenus(root: Scope = document, options?: UpgradeOptions): UpgradedMenu[] {
  return upgradeScope(root, { options: { ...defaults, ...options }, phoneMenus });
}

// The original scripts lay the menus out at the end of the form, and must have run first.
if (!tag?.matches(OPTED_OUT)) {
  if (document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', () => upgradeMenus());
  } else upgradeMenus();
}
