import type { PageOptions } from '../model/options/menu-options.js';
import type { Attributes } from '../model/rows/aria.js';
import type { RowDescriber } from '../model/rows/describe-row.js';
import type { Skin } from './skins.js';
import type { Stylesheets } from './stylesheets.js';

/** What the view draws with. It lasts as long as its outline. */
export interface Scene extends Skin {
  readonly options: PageOptions;
  readonly rows: RowDescriber;
  readonly stylesheets: Stylesheets;
  readonly fontFamily: () => string;
  /** The start of every inner id. */
  readonly id: string;
}

export function idOf(scene: Scene, { key }: { key: string }): string {
  return `${scene.id}_${key}`;
}

export function branchIdOf(scene: Scene, owner: { key: string }): string {
  return `${idOf(scene, owner)}_items`;
}

export function styled(scene: Scene, css: string): Attributes {
  return scene.layout.styled(scene, css);
}
