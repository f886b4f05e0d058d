import type { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';
import type { ItemRole, StyleCascade } from '../model/styles/style-cascade.js';
import type { Attributes } from './attributes.js';
import type { Layout } from './layout.js';

/** What the templates draw from. It lasts as long as its outline. */
export interface Scene {
  readonly state: MenuState;
  readonly outline: Outline;
  readonly cascade: StyleCascade;
  readonly layout: Layout;
  readonly isTable: boolean;
  /** The start of every inner id. */
  readonly id: string;
  /** The attributes that give an element some CSS, in the way of the mode. */
  styled(css: string): Attributes;
  /** Records an item's link or button, and gives it its attributes. */
  bind(node: MenuNode, control: HTMLElement): void;
}

export function roleOf({ outline }: Scene, node: MenuNode): ItemRole {
  return { level: outline.levelOf(node), isDynamic: !!outline.ownerOf(node) };
}

export function idOf(scene: Scene, node: MenuNode): string {
  return [scene.id, ...node.lineage.map(({ index }) => index)].join('_');
}

export function popOutIdOf(scene: Scene, node: MenuNode): string {
  return `${idOf(scene, node)}_items`;
}
