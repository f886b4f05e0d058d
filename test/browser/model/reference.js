// What the documentation promises, written without the menu's own code. Each prediction takes
// what showed before a step, and returns those parts of what must show after it that are specified.

/** The items that can show, by text: `{ text, owner, children, action }`. Static levels are flat. */
function outlineOf({ items, staticDisplayLevels, maximumDynamicDisplayLevels }) {
  const nodes = new Map();
  const bar = [];
  const levels = staticDisplayLevels + maximumDynamicDisplayLevels;
  const add = (item, level, owner, inDisabled) => {
    const disabled = inDisabled || item.disabled;
    const node = { text: item.text, owner, children: [] };
    nodes.set(item.text, node);
    (owner?.children ?? bar).push(node);
    const isStaticParent = level < staticDisplayLevels;
    if (level < levels && (isStaticParent || !disabled)) {
      for (const child of item.children)
        add(child, level + 1, isStaticParent ? undefined : node, disabled);
    }
    if (disabled) return;
    if (item.navigateUrl) node.action = 'follow';
    else if (item.selectable || !node.children.length) node.action = 'select';
  };
  for (const item of items) add(item, 1, undefined, false);
  return { nodes, bar };
}

const pathTo = (node) => (node ? [...pathTo(node.owner), node.text] : []);
const barItemOf = (node) => (node.owner ? barItemOf(node.owner) : node);
const isParent = (node) => node.children.length > 0;
const pathThrough = (node) => pathTo(isParent(node) ? node : node.owner);
const focusOn = (node) => ({ focused: node.text, openPath: pathTo(node.owner) });

export class Reference {
  constructor(settings) {
    Object.assign(this, outlineOf(settings));
    this.isHorizontal = settings.orientation === 'horizontal';
    [this.back, this.onward] =
      settings.dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  }

  /** The texts that show while `openPath` is open, sorted. */
  shown(openPath) {
    const inPopouts = openPath.flatMap((text) => this.nodes.get(text).children);
    return [...this.bar, ...inPopouts].map(({ text }) => text).sort();
  }

  hasPopout(text) {
    return isParent(this.nodes.get(text));
  }

  afterHover(before, text) {
    const openPath = before.openPath.includes(text)
      ? {}
      : { openPath: pathThrough(this.nodes.get(text)) };
    return { ...openPath, selected: before.selected, ...(before.focused ? {} : { focused: null }) };
  }

  afterClick(before, text) {
    return this.#activated(before, this.nodes.get(text)) ?? { selected: before.selected };
  }

  afterKey(before, key) {
    const node = this.nodes.get(before.focused);
    if (key.endsWith('Tab')) return { focused: null, openPath: [] };
    if (key === 'Escape') return { openPath: before.openPath.slice(0, -1) };
    if (key === 'Enter' || key === 'Space') {
      if (isParent(node) && (key === 'Space' || !node.action)) return focusOn(node.children[0]);
      return this.#activated(before, node) ?? before;
    }
    return { selected: before.selected, ...this.#moved(before, node, key) };
  }

  #activated(before, { action, text }) {
    if (action === 'select') return { selected: text, followed: before.followed };
    if (action === 'follow')
      return { selected: before.selected, followed: [...before.followed, `/${text}`] };
    return undefined;
  }

  #moved(before, node, key) {
    const { back, onward, isHorizontal } = this;
    const { owner, children } = node;
    const peersOf = (peer) => peer.owner?.children ?? this.bar;
    const goTo = (target) => {
      if (target.owner) return focusOn(target);
      // With nothing open, it depends on whether the last pop-out was closed or only passed.
      return {
        focused: target.text,
        ...(before.openPath.length ? { openPath: pathThrough(target) } : {}),
      };
    };
    const step = (from, by) =>
      goTo(peersOf(from).at((peersOf(from).indexOf(from) + by) % peersOf(from).length));
    const stay = { focused: node.text };
    const by = key === 'ArrowDown' || key === onward ? 1 : -1;

    if (key === 'Home') return goTo(peersOf(node)[0]);
    if (key === 'End') return goTo(peersOf(node).at(-1));
    if (isHorizontal && !owner) {
      if (key === onward || key === back) return step(node, by);
      return isParent(node) ? focusOn(children.at(by > 0 ? 0 : -1)) : stay;
    }
    if (key === onward) {
      if (isParent(node)) return focusOn(children[0]);
      return isHorizontal ? step(barItemOf(node), 1) : stay;
    }
    if (key !== back) return step(node, by);
    if (!owner) return stay;
    return isHorizontal && !owner.owner ? step(owner, -1) : focusOn(owner);
  }
}
