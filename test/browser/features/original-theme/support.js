import { addStyles, box, inBothModes, mountMenu } from '../../../support/browser.js';

export const WHITE = 'rgb(255, 255, 255)';
export const RED = 'rgb(255, 0, 0)';
export const NAVY = 'rgb(0, 0, 128)';
export const CLEAR = 'rgba(0, 0, 0, 0)';

export const link = (text, more) => ({ text, navigateUrl: `/${text}`, ...more });
export const parent = (text, ...children) => link(text, { children });

export const withPopOut = () => [
  parent('Shop', parent('Books', link('Maps')), link('Toys')),
  link('Help'),
];

/** Mounts a menu of the class `menu` under a site's stylesheet, `css`. */
function withSiteCss(mount) {
  return ({ css = '', ...options }) => {
    addStyles(css);
    const items = [link('Home'), link('News')];
    return mount({ theme: 'original', cssClass: 'menu', items, ...options });
  };
}

export const mountList = withSiteCss(mountMenu);
export const mountTable = (options) => mountList({ renderingMode: 'table', ...options });

export function inBothOriginalModes(title, define) {
  inBothModes(title, (mount, mode) => define(withSiteCss(mount), mode));
}

export const styleOf = (element) => getComputedStyle(element);

/** The table that has a Table item's box styles. */
export const itemTable = (menu, text) => menu.item(text).closest('table');

export function sizeOf(element) {
  const { width, height } = box(element);
  return [width, height];
}
