import type { MenuNode } from '../model/items/node.js';
import type { Point } from '../model/geometry.js';
import type { Positioning } from '../model/presentations/presentation.js';

/** What a pop-out stands against: an item, any other element, or a point in the viewport. */
export type Anchor = Element | Point;

export interface Scrollers {
  up: HTMLElement;
  down: HTMLElement;
}

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** Where a pop-out has been put. */
export interface Placed {
  /** The side of its anchor. */
  side: Side;
  /** Its nearest point to the middle of the anchor, from its own top left corner. */
  origin?: Point;
}

/** An open branch. The view shows it, in the top layer if it has an anchor. */
export interface Branch {
  readonly owner: MenuNode;
  readonly element: HTMLElement;
  /** Undefined for a branch that stands in the page's flow. */
  readonly anchor: Anchor | undefined;
  /** Where its top left corner belongs, from that of its anchor, for as long as it fits there. */
  readonly preferredOffset: Point | undefined;
  /** How it stands against an anchor that is not its item. */
  readonly positioning: Positioning | undefined;
  /** The element that holds the user's own content, in a branch that has that in place of rows. */
  readonly panel: HTMLElement | undefined;
  /** The search field, in a branch that starts with one. */
  readonly field?: HTMLElement;
  /** The ends of a tall pop-out. The scrolling controller hides and shows them. */
  readonly scrollers: Scrollers | undefined;
  /** Called before each measurement, for what the view can decide only once it shows. */
  prepare(): void;
  /** Called after each placing. */
  placed(where: Placed): void;
  /** Starts its closing animation ahead of the update. Gives that animation's milliseconds. */
  startClosing?(): number;
}

/** What a click lands on: an item's control, or its arrow or toggle, which only opens. */
export type Hit = 'control' | 'opener';

/** All that the controllers know of a menu's markup. */
export interface View {
  /** The elements that hold the whole menu between them. They stay the same for life. */
  readonly roots: readonly HTMLElement[];
  /** The open branches, from the bar down. */
  readonly branches: readonly Branch[];
  /** The button of a collapsed menu, while there is one. */
  readonly menuButton: HTMLElement | undefined;
  /** The bar, while the button of a collapsed menu has it open in the page's flow. */
  readonly expandedBar: HTMLElement | undefined;
  /** True when the links carry handlers of their own, which may run only if the item acts. */
  readonly capturesClicks: boolean;
  /** True when a finger cannot find the toggles, so that a first tap has to open in every pattern. */
  readonly hidesToggles: boolean;
  /** The item's link or button, and then its toggle if it has one. Empty while it does not show. */
  controlsOf(node: MenuNode | undefined): HTMLElement[];
  /** The item whose row the target is part of. */
  nodeAt(target: EventTarget | null): MenuNode | undefined;
  /** Undefined where a click is not the item's, as on the room around its link. */
  hitAt(target: EventTarget | null): Hit | undefined;
  /** The field, button or link of the user's own that the target is on, within an item's content. */
  innerControlAt(target: EventTarget | null): HTMLElement | undefined;
  /** The one such control of a row that is nothing else, which then answers for the whole row. */
  soleControlOf(node: MenuNode): HTMLElement | undefined;
  /** Gives a page that the menu has made inert back at once, ahead of the next update. */
  closeModal(): void;
  /** True on the bar or on a branch, as against empty room in a root. */
  isOnMenu(target: EventTarget | null): boolean;
  /** Whether the items run from right to left. */
  isRtl(): boolean;
}
