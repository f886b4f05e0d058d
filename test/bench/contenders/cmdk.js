// cmdk with its own filter, as its documentation has it. It has no levels, so it gets one flat list.
import { Command } from 'cmdk';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

export const traits = { kind: 'search' };

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.children ?? [])]);

export function mount(container, items) {
  const rows = flatten(items).map(({ text }) => h(Command.Item, { key: text, value: text }, text));
  const list = h(Command.List, { style: { maxHeight: '24em', overflow: 'auto' } }, rows);
  createRoot(container).render(h(Command, { label: 'Search' }, h(Command.Input), list));
}

export const field = () => document.querySelector('[cmdk-input]');

export const results = () => document.querySelectorAll('[cmdk-item]');
