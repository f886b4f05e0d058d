// The least that Lit and Floating UI can do: popovers rendered when they open. Not a whole menu.
import { autoUpdate, computePosition, flip, shift, size } from '@floating-ui/dom';
import { css, html, LitElement } from 'lit';

export const traits = { arrowKeys: false, scales: true };

async function place(anchor, popout, depth) {
  const apply = ({ availableHeight }) => {
    popout.style.maxHeight = `${availableHeight}px`;
  };
  const { x, y } = await computePosition(anchor, popout, {
    strategy: 'fixed',
    placement: depth === 0 ? 'bottom-start' : 'right-start',
    middleware: [flip(), shift(), size({ apply })],
  });
  Object.assign(popout.style, { left: `${x}px`, top: `${y}px` });
}

class FloorMenu extends LitElement {
  static properties = { items: { attribute: false }, path: { state: true } };

  static styles = css`
    [role='menubar'] {
      display: flex;
    }
    [popover] {
      box-sizing: border-box;
      inset: auto;
      margin: 0;
      padding: 0;
      border: 1px solid;
    }
    a {
      display: block;
      padding: 6px 12px;
      color: inherit;
      text-decoration: none;
      white-space: nowrap;
    }
  `;

  #stopFollowing = [];

  constructor() {
    super();
    this.path = [];
  }

  #open(event, depth) {
    const { item } = event.target;
    if (!item.children || (event.key && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    this.path = [...this.path.slice(0, depth), { item, anchor: event.target }];
  }

  #renderList(items, depth) {
    const open = (event) => this.#open(event, depth);
    // Formatting would add text nodes, and raise the floor.
    // prettier-ignore
    const renderItem = (item) => html`<a role="menuitem" tabindex="-1"
      href=${item.navigateUrl ?? '#'} .item=${item} .ariaHasPopup=${item.children ? 'menu' : null}
      .ariaExpanded=${item.children ? String(this.path[depth]?.item === item) : null}
    >${item.text}</a>`;
    // prettier-ignore
    return html`<div role=${depth ? 'menu' : 'menubar'} .popover=${depth ? 'manual' : null}
      @click=${open} @keydown=${open}>${items.map(renderItem)}</div>`;
  }

  render() {
    return [
      this.#renderList(this.items, 0),
      this.path.map(({ item }, depth) => this.#renderList(item.children, depth + 1)),
    ];
  }

  updated() {
    for (const stop of this.#stopFollowing) stop();
    this.#stopFollowing = [...this.renderRoot.querySelectorAll('[popover]')].map(
      (popout, depth) => {
        const { anchor } = this.path[depth];
        popout.togglePopover(true);
        popout.firstElementChild.focus({ preventScroll: true });
        return autoUpdate(anchor, popout, () => place(anchor, popout, depth));
      },
    );
  }
}

customElements.define('floor-menu', FloorMenu);

let menu;

export function mount(container, items) {
  menu = container.appendChild(Object.assign(new FloorMenu(), { items }));
  return menu.updateComplete;
}

export const topItem = (index) => menu.renderRoot.querySelector('[role=menubar]').children[index];

export const submenuItems = () => menu.renderRoot.querySelector('[popover][style*=top]')?.children;
