import { htmlPage } from '../e2e.js';
import { installStandIns } from './stand-ins.js';

export function upgradeTag(attributes = '') {
  return `<script src="/dist/asp-menu.upgrade.min.js" ${attributes}></script>`;
}

/** A whole page with served menus, in ASP.NET's order: scripts, menus, and last the start-up calls. */
export function servedPage(menus, { head = '', afterMenus = '', doctype } = {}) {
  const all = (part) => menus.map((menu) => menu[part]).join('\n');
  const form = `<script>(${installStandIns})(window)</script>
    <div>${all('html')}</div>${afterMenus}
    <script>${all('script')}</script>`;
  return htmlPage(`<form>${form}</form>`, { head: `<style>${all('css')}</style>${head}`, doctype });
}
