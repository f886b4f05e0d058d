// A DropdownMenu for each row, as its documentation has it.
import * as Menu from '@radix-ui/react-dropdown-menu';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import './radix.css';

export const traits = { kind: 'rows', openKey: 'Enter' };

let root;

function Row({ text, children }) {
  const items = children.map((item, key) => h(Menu.Item, { key }, item.text));
  const content = h(Menu.Portal, null, h(Menu.Content, { align: 'start' }, items));
  return h('div', null, h(Menu.Root, null, h(Menu.Trigger, null, text), content));
}

export function mount(container, rows) {
  root = container;
  createRoot(container).render(rows.map((row, key) => h(Row, { key, ...row })));
}

export const topItem = (index) => root.children[index]?.firstChild;

export const submenuItems = () => document.querySelector('[role=menu]')?.children;
