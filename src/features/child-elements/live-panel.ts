import { register } from '../../elements/register.js';
import type { ItemTemplate } from '../../model/items/item.js';

const OUTLET = 'asp-menu-panel-outlet';

interface Outlet extends HTMLElement {
  onConnection?: () => void;
}

/** An element that tells when its pop-out opens and closes, as that puts it in the page or takes it out. */
function createOutlet(): Outlet {
  class PanelOutlet extends HTMLElement implements Outlet {
    onConnection?: () => void;

    connectedCallback(): void {
      this.onConnection?.();
    }

    disconnectedCallback(): void {
      this.onConnection?.();
    }
  }
  return new (register(OUTLET, PanelOutlet))();
}

/** By the panel's element, and by its placeholder. */
const livePanels = new WeakMap<Node, LivePanel>();

/**
 * An `<asp-menu-panel>` is in its pop-out only while that is open. The rest of the time it is where
 * its author wrote it, so frameworks find it there and its fields are still in their form.
 */
class LivePanel {
  readonly #placeholder = new Comment();
  #outlet?: Outlet;

  constructor(private readonly panel: Element) {
    livePanels.set(panel, this).set(this.#placeholder, this);
  }

  readonly template: ItemTemplate = () => {
    if (!this.#outlet) {
      const outlet = (this.#outlet = createOutlet());
      outlet.onConnection = () => this.#move(outlet);
      new MutationObserver(() => this.#move(outlet)).observe(outlet, { childList: true });
    }
    return this.#outlet;
  };

  #move(outlet: Outlet): void {
    const { panel } = this;
    const placeholder = this.#placeholder;
    if (panel.parentNode === outlet) {
      if (!outlet.isConnected) placeholder.replaceWith(panel);
    } else if (placeholder.parentNode) {
      // A framework has removed the panel while it showed, and the item has to lose it too.
      placeholder.remove();
    } else if (outlet.isConnected && panel.isConnected) {
      panel.replaceWith(placeholder);
      outlet.append(panel);
    }
  }
}

/** The template for the `<asp-menu-panel>` among an item's nodes, if there is one. */
export function livePanelAmong(nodes: Iterable<Node>): ItemTemplate | undefined {
  for (const node of nodes) {
    const isPanel = node instanceof Element && node.localName === 'asp-menu-panel';
    const panel = livePanels.get(node) ?? (isPanel && new LivePanel(node));
    if (panel) return panel.template;
  }
  return undefined;
}

/** True when a panel and its placeholder change places, which changes no item. */
export function isPanelMoving({ addedNodes, removedNodes }: MutationRecord): boolean {
  const [added] = addedNodes;
  const [removed] = removedNodes;
  return (
    !!added &&
    !!removed &&
    livePanels.has(added) &&
    livePanels.get(added) === livePanels.get(removed)
  );
}
