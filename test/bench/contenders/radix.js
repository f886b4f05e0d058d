// It brings no styles, so the stylesheet is ours.
import * as Menubar from '@radix-ui/react-menubar';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import './radix.css';

export const traits = { scales: true };

const TOP_PARTS = [Menubar.Menu, Menubar.Trigger, Menubar.Content];
const NESTED_PARTS = [Menubar.Sub, Menubar.SubTrigger, Menubar.SubContent];

function renderBranch([Branch, Trigger, Content], { text, children }, key) {
  const content = h(Content, null, h(Items, { items: children }));
  return h(Branch, { key }, h(Trigger, null, text), h(Menubar.Portal, null, content));
}

function Items({ items }) {
  return items.map((item, key) =>
    item.children
      ? renderBranch(NESTED_PARTS, item, key)
      : h(Menubar.Item, { key, asChild: true }, h('a', { href: item.navigateUrl }, item.text)),
  );
}

export function mount(container, items) {
  const menus = items.map((item, key) => renderBranch(TOP_PARTS, item, key));
  createRoot(container).render(h(Menubar.Root, { dir: 'ltr', loop: true }, menus));
}

export const topItem = (index) => document.querySelector('[role=menubar]')?.children[index];

export const submenuItems = () => document.querySelector('[role=menu]')?.children;
