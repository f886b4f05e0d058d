const find = (selector) => document.querySelector(selector);
const [bar, fileMenu, textMenu] = ['#commands', '#file-menu', '#text-menu'].map(find);
const [list, sheet, palette] = ['#files', '#sheet', '#palette'].map(find);

// The files

const files = new WeakMap();
const trash = [];
let openRow;

function addFile(name, html) {
  const row = find('#file-row').content.firstElementChild.cloneNode(true);
  files.set(row, { name, html });
  row.querySelector('.name').textContent = name;
  row.querySelector('.name').addEventListener('click', () => openFile(row));
  row.querySelector('.more').ariaLabel = `Actions for ${name}`;
  list.append(row);
  return row;
}

function openFile(row) {
  if (openRow) files.get(openRow).html = sheet.innerHTML;
  openRow = row;
  sheet.innerHTML = files.get(row).html;
  for (const each of list.children) each.firstElementChild.ariaCurrent = String(each === row);
}

function duplicate(row) {
  const { name, html } = files.get(row);
  row.after(addFile(`${name} copy`, row === openRow ? sheet.innerHTML : html));
}

function remove(row) {
  const neighbor = row.nextElementSibling ?? row.previousElementSibling;
  if (!neighbor) return;
  if (row === openRow) openFile(neighbor);
  neighbor.querySelector('.more').focus();
  row.remove();
  trash.push(row);
  drawBar();
}

function restore(row) {
  trash.splice(trash.indexOf(row), 1);
  list.append(row);
  openFile(row);
  drawBar();
}

function createFile() {
  openFile(addFile('Untitled', ''));
  sheet.focus();
}

function download() {
  const link = document.createElement('a');
  link.href = `data:text/plain;charset=utf-8,${encodeURIComponent(sheet.innerText)}`;
  link.download = `${files.get(openRow).name}.txt`;
  link.click();
}

// The menus

const separator = () => ({ type: 'separator' });

const icon = (outline) => () => {
  const svg = find('#icon').content.firstElementChild.cloneNode(true);
  svg.firstElementChild.setAttribute('d', outline);
  return svg;
};

const ICONS = {
  note: icon('M6 3h8l5 5v13H6zM9.5 14h6M12.5 11v6'),
  download: icon('M12 4v11M7 10l5 5 5-5M5 20h14'),
  undo: icon('M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4'),
  redo: icon('M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h4'),
};

const edit = (text, command, more) => ({
  text,
  onClick() {
    sheet.focus();
    document.execCommand(command);
  },
  ...more,
});

const STYLES = ['Bold', 'Italic', 'Underline'];
const styleItems = () =>
  STYLES.map((name) => edit(name, name, { type: 'checkbox', shortcut: `Mod+${name[0]}` }));

function drawBar() {
  const deleted = trash.map((row) => ({ text: files.get(row).name, onClick: () => restore(row) }));
  bar.items = [
    {
      text: 'File',
      children: [
        { text: 'New note', icon: ICONS.note, shortcut: 'Alt+N', onClick: createFile },
        { text: 'Download', icon: ICONS.download, shortcut: 'Mod+S', onClick: download },
        separator(),
        { text: 'Restore', badge: trash.length, disabled: !trash.length, children: deleted },
      ],
    },
    {
      text: 'Edit',
      children: [
        edit('Undo', 'undo', { icon: ICONS.undo }),
        edit('Redo', 'redo', { icon: ICONS.redo }),
        separator(),
        edit('Select all', 'selectAll'),
      ],
    },
    {
      text: 'Format',
      children: [...styleItems(), separator(), edit('Bulleted list', 'insertUnorderedList')],
    },
    {
      text: 'View',
      children: [
        { text: 'File list', type: 'checkbox', checked: !list.hidden },
        separator(),
        { text: 'Typeface', type: 'heading' },
        ...['Sans', 'Serif', 'Mono'].map((text) => ({
          text,
          type: 'radio',
          checked: text === (sheet.dataset.typeface ?? 'Sans'),
        })),
      ],
    },
  ];
  palette.items = bar.items;
}

for (const menu of [bar, palette]) {
  menu.addEventListener('menu-change', ({ detail: { item } }) => {
    list.hidden = !menu.isChecked('View/File list');
    if (item.type === 'radio') sheet.dataset.typeface = item.text;
    drawBar();
  });
}

addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (palette.open) palette.hide();
  else palette.show(bar);
});

// The text owns its styles, so the check marks follow the caret.
function showStyles() {
  for (const name of STYLES) {
    bar.setChecked(['Format', name], document.queryCommandState(name));
    palette.setChecked(['Format', name], document.queryCommandState(name));
    textMenu.setChecked(name, document.queryCommandState(name));
  }
}
bar.addEventListener('menu-open', showStyles);
palette.addEventListener('menu-before-open', showStyles);
textMenu.addEventListener('menu-before-open', showStyles);
textMenu.items = [...styleItems(), separator(), edit('Clear formatting', 'removeFormat')];

const onRow = (action) => (event) => action(event.detail.invoker.closest('li'));
const star = (row) => row.classList.toggle('starred');
fileMenu.items = [
  { text: 'Open', onClick: onRow(openFile) },
  { text: 'Duplicate', shortcut: 'Mod+D', onClick: onRow(duplicate) },
  { text: 'Starred', type: 'checkbox', onClick: onRow(star) },
  separator(),
  { text: 'Delete', shortcut: 'Delete', variant: 'danger', onClick: onRow(remove) },
];
fileMenu.addEventListener('menu-before-open', ({ detail }) => {
  fileMenu.setChecked('Starred', detail.invoker.closest('li').classList.contains('starred'));
});

find('.editor').addEventListener('menu-item-click', ({ detail }) => {
  find('#status').textContent = `Last command: ${detail.valuePath}`;
});

openFile(
  addFile(
    'Observing list',
    `<h2>Observing list</h2>
    <p>Clear after ten, with <b>no moon</b> until three. Bring the <i>red</i> flashlight.</p>
    <ul><li>Jupiter and its four bright moons<li>The Orion Nebula<li>The Pleiades</ul>`,
  ),
);
addFile('Packing', '<h2>Packing</h2><p>Binoculars, a star chart, gloves and tea.</p>');
addFile('Meteor count', '<h2>Meteor count</h2><p>Forty-one in the first hour.</p>');
addFile('Club talk', '<h2>Club talk</h2><p>Why Mars goes backward.</p>');
drawBar();
