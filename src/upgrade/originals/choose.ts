import type { Rendering, ServedMenu } from '../read/served-menu.js';
import { listScript } from './list-script.js';
import type { Original } from './original.js';
import { sharePointScript } from './sharepoint-script.js';
import { tableScript } from './table-script.js';

const ORIGINALS: Record<Rendering, (menu: ServedMenu) => Original> = {
  list: listScript,
  'css-friendly': listScript,
  sharepoint: sharePointScript,
  table: tableScript,
};

export function originalOf(menu: ServedMenu): Original {
  return ORIGINALS[menu.rendering](menu);
}
