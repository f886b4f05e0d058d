import type { AspMenu } from '../../src/index.js';
import { required } from '../site/dom.js';

const menu = required<AspMenu>('#commands');
const note = required<HTMLTextAreaElement>('#note');

const commands: Record<string, () => void> = {
  download() {
    const link = document.createElement('a');
    link.href = `data:text/plain;charset=utf-8,${encodeURIComponent(note.value)}`;
    link.download = 'note.txt';
    link.click();
  },
  select() {
    note.focus();
    note.select();
  },
  date() {
    const today = new Date().toLocaleDateString();
    note.setRangeText(today, note.selectionStart, note.selectionEnd, 'end');
    note.focus();
  },
};

menu.addEventListener('menu-item-click', (event) => {
  const command = commands[event.detail.item.value ?? ''];
  if (!command) return;
  // A command runs; it does not stay selected.
  event.preventDefault();
  command();
});

menu.addEventListener('menu-change', ({ detail: { item, checked } }) => {
  const name = (item.value ?? item.text ?? '').toLowerCase();
  if (item.type === 'radio') note.dataset.typeface = name;
  else note.classList.toggle(name, checked);
});
