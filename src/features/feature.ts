import type { ReactiveElement } from 'lit';
import type { Menu } from '../behavior/menu.js';
import type { Activate } from '../behavior/navigation/activation.js';
import type { FileSource, LazySource, MarkupSource } from '../elements/sources.js';
import type { MenuNode } from '../model/items/node.js';
import type { Move } from '../model/keys/moves.js';
import type { PageOptions } from '../model/options/menu-options.js';
import type { Presentation } from '../model/presentations/presentation.js';
import type { Submenu } from '../model/rows/submenu.js';
import type { Fit } from '../model/state/outline.js';
import type { StyleSet } from '../model/styles/styles.js';
import type { BarWrapper } from '../view/bar/bar-view.js';
import type { BodyType, BodyView } from '../view/branches/body.js';
import type { ViewHost } from '../view/context.js';
import type { MenuView } from '../view/menu-view.js';
import type { TemplateView } from '../view/rows/item-content.js';
import type { Appearance } from '../view/styles/appearance.js';

/**
 * An optional part of the menu. Once its code is in the page, every menu has it, so it does nothing
 * in a menu that does not ask for it. Features apply in the order of the list, and the last one wins.
 */
export interface Feature {
  /** Rules that come after the core's. */
  css?: string;
  /** How the menu shows, if not as a bar with pop-outs. */
  presentation?(options: PageOptions, fit: Fit): Presentation | undefined;
  /** Replaces the layout or the cascade. */
  appearance?(usual: Appearance, options: PageOptions, styles: StyleSet): Appearance;
  /** Draws a branch as something other than plain rows. It gives the same type for as long as that suits. */
  body?(usual: BodyType, submenu: Submenu): BodyType | undefined;
  /** Changes how any body is drawn. `redraw` draws it again outside an update. */
  wrapBody?(body: BodyView, redraw: () => void): BodyView;
  /** Makes the view of what an item's template gives. */
  templateView?(host: ViewHost, newElement: () => HTMLElement): TemplateView;
  /** Called once for each menu, to add listeners and state. */
  controller?(menu: FeatureMenu): FeatureController | undefined;
}

/** What a feature does for one menu. */
export interface FeatureController {
  markupSource?: MarkupSource;
  fileSource?: FileSource;
  lazySource?: LazySource;
  barWrapper?: BarWrapper;
  /** Answers any key within the menu, ahead of the menu itself. False leaves the key to that. */
  answerKey?(event: KeyboardEvent): boolean;
  /** Answers an arrow key on an item. False leaves the key to the pattern. */
  move?(node: MenuNode, move: Move): boolean;
  /** Takes focus out of the menu before an item acts, and tells whether it did. */
  returnFocus?(): boolean;
  /** Sends a chosen item that has no URL to the server, and tells whether it did. */
  submit?(node: MenuNode): boolean;
}

/** A menu element, as a feature's controller sees it. */
export interface FeatureMenu extends Menu<MenuView> {
  readonly element: ReactiveElement & { readonly form: HTMLFormElement | null };
  readonly activate: Activate;
  /** Continues a hover that began on the node's row before the view was drawn. */
  readonly resumeHover: (node: MenuNode) => void;
  /** Puts focus where Tab is to go on from, if that is not the bar. */
  readonly beforeTab: () => void;
  /** Whether a key of one of its items is meant for this menu. Undefined if any menu in sight takes it. */
  readonly claimsShortcut: (event: KeyboardEvent) => boolean | undefined;
}

/** The features that a menu has so far, in the order of the list. */
export interface Features {
  readonly all: readonly Feature[];
  readonly controllers: readonly FeatureController[];
}

/** The features whose code has run. */
export const definedFeatures = new Map<string, Feature>();

/** `name` is that of its folder. The result is the default export of the feature's index.ts. */
export function defineFeature(name: string, feature: Feature): Feature {
  definedFeatures.set(name, feature);
  return feature;
}
