import { upgradeMenus } from '../../src/upgrade/index.js';

upgradeMenus(document, { label: 'Harbor Ferries', phone: 'drawer', currentUrl: 'Night.aspx' });
// The links lead to pages that this site does not have.
document.addEventListener('menu-item-click', (event) => event.preventDefault());
