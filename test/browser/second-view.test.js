import { addInteraction } from '../../src/behavior/interaction.js';
import { UpdateLoop } from '../../src/behavior/update-loop.js';
import { emitter } from '../../src/dom/events.js';
import { EMPTY_TREE, MenuTree } from '../../src/model/items/tree.js';
import { DEFAULT_OPTIONS } from '../../src/model/options/options.js';
import { MenuState } from '../../src/model/state/menu-state.js';
import { Outline } from '../../src/model/state/outline.js';
import {
  activeElement,
  addMarkup,
  afterThisTest,
  box,
  click,
  clickOutside,
  expect,
  hover,
  moveAway,
  press,
} from '../support/browser.js';

/** It shares no element, class or attribute with the List and the Table. */
const MARKUP = `
  <p><kbd id="Fruit">Fruit</kbd> <kbd id="Nuts">Nuts</kbd> <kbd id="Salt">Salt</kbd></p>
  <aside id="of-Fruit"><kbd id="Apple">Apple</kbd><br><kbd id="Berries">Berries</kbd></aside>
  <aside id="of-Berries"><kbd id="Currant">Currant</kbd></aside>
  <aside id="of-Nuts"><kbd id="Pecan">Pecan</kbd></aside>`;

const item = (text, ...children) => ({ text, children });
const ITEMS = [
  item('Fruit', item('Apple'), item('Berries', item('Currant'))),
  item('Nuts', item('Pecan')),
  item('Salt'),
];

const byId = (id) => document.getElementById(id);
const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

async function mountSecondView() {
  await moveAway();
  const element = addMarkup(MARKUP);
  const asides = [...element.querySelectorAll('aside')];
  for (const aside of asides) Object.assign(aside, { popover: 'manual' }).style.margin = 0;
  for (const control of element.querySelectorAll('kbd')) control.tabIndex = -1;

  const tree = new MenuTree(ITEMS, { ...EMPTY_TREE.context });
  const outline = new Outline(tree, { ...DEFAULT_OPTIONS, orientation: 'horizontal' });
  const state = new MenuState(outline, () => host.requestUpdate());
  const view = {
    innerControlAt() {},
    soleControlOf() {},
    closeModal() {},
    roots: [...element.children],
    branches: [],
    controlsOf: (node) => (node && byId(node.text).checkVisibility() ? [byId(node.text)] : []),
    nodeAt: (target) => descendants(tree.root).find(({ text }) => text === target?.id),
    hitAt: () => 'control',
    isOnMenu: (target) => !!target?.closest('kbd, aside'),
    isRtl: () => false,
  };
  const host = new UpdateLoop(() => {
    view.branches = state.open.map((owner) => ({
      prepare() {},
      placed() {},
      owner,
      element: byId(`of-${owner.text}`),
      anchor: byId(owner.text),
    }));
    const open = view.branches.map((branch) => branch.element);
    for (const aside of asides) aside.togglePopover(open.includes(aside));
  });
  addInteraction({ element, host, state, view, emit: emitter(element), refresh() {} });
  afterThisTest(() => host.stop());

  const chosen = [];
  element.addEventListener('menu-item-click', ({ detail }) => chosen.push(detail.valuePath));
  const shown = () => asides.filter((aside) => aside.checkVisibility()).map(({ id }) => id);
  return { chosen, shown };
}

describe('the controllers, over a view of hand-written markup', () => {
  it('give it the keyboard', async () => {
    const { chosen, shown } = await mountSecondView();
    byId('Fruit').focus();
    for (const [key, ...expected] of [
      ['ArrowUp', 'Berries', 'of-Fruit'],
      ['ArrowRight', 'Currant', 'of-Fruit', 'of-Berries'],
      ['Escape', 'Berries', 'of-Fruit'],
      ['a', 'Apple', 'of-Fruit'],
      ['ArrowRight', 'Nuts', 'of-Nuts'],
      ['ArrowDown', 'Pecan', 'of-Nuts'],
      ['Enter', 'Nuts'],
    ]) {
      await press(key);
      expect([activeElement().id, ...shown()], key).to.eql(expected);
    }
    expect(chosen).to.eql(['Nuts/Pecan']);
  });

  it('give it the pointer, and place its pop-outs', async () => {
    const { chosen, shown } = await mountSecondView();
    await hover(byId('Fruit'));
    expect(box(byId('of-Fruit')).top).to.be.closeTo(box(byId('Fruit')).bottom, 1);
    await hover(byId('Berries'));
    expect(box(byId('of-Berries')).left).to.be.closeTo(box(byId('Berries')).right, 1);
    await click(byId('Currant'));
    expect([chosen, shown()]).to.eql([['Fruit/Berries/Currant'], []]);

    await hover(byId('Nuts'));
    expect(shown()).to.eql(['of-Nuts']);
    await clickOutside();
    expect(shown()).to.eql([]);
  });
});
