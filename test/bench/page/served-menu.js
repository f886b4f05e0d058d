import { upgradeMenus } from 'asp-menu/upgrade';
import { installStandIns } from '../../support/served/stand-ins.js';

export const traits = { kind: 'served' };

/** Puts what a server sent on the page, and runs a stand-in for its start-up script. */
export function serveMenu(container, { html, css, script }) {
  installStandIns(window);
  container.innerHTML = `<style>${css}</style>${html}`;
  window.eval(script);
}

export const mount = (container) => void upgradeMenus(container, { label: 'Main' });

export const topItem = (index) =>
  document.querySelectorAll('[data-part=bar] > li > a, [data-part=bar] td > a')[index];

export const submenuItems = () =>
  document.querySelector(':popover-open')?.querySelectorAll('[data-part=item]');
