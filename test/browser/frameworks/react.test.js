import {
  createContext,
  createElement as h,
  forwardRef,
  StrictMode,
  useContext,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { AspMenu, AspMenuItem, AspMenuPopup } from '../../../src/frameworks/react.js';
import {
  addMarkup,
  afterThisTest,
  click,
  expect,
  listen,
  MODES,
  moveAway,
  pageOf,
  press,
  settle,
  until,
} from '../../support/browser.js';

/** Renders a component, and returns its menu's page model, whose `render` gives it other props. */
async function renderReact(Component, props = {}) {
  await moveAway();
  const stage = addMarkup();
  const root = createRoot(stage);
  afterThisTest(() => root.unmount());
  const draw = (given) => flushSync(() => root.render(h(StrictMode, null, h(Component, given))));
  draw(props);
  const menu = pageOf(stage.querySelector('asp-menu,asp-menu-popup'));
  menu.render = async (changes) => {
    draw(Object.assign(props, changes));
    await settle();
  };
  await settle();
  return menu;
}

const item = (props, ...children) => h(AspMenuItem, props, ...children);
const Star = forwardRef((_, ref) => h('svg', { ref, width: 16, height: 16, className: 'star' }));

/** Renders a menu whose children `draw` gives, from the props of the last render. */
const renderItems = (draw, options) =>
  renderReact((props) => h(AspMenu, options, ...[draw(props)].flat()));

for (const renderingMode of MODES) {
  describe(`React's own props on an item (${renderingMode} mode)`, () => {
    it('reach its link alone, and go when they are taken away', async () => {
      const menu = await renderItems(({ props }) => item({ text: 'Docs', ...props }), {
        renderingMode,
        menuStyles: { staticHover: { foreColor: 'green' } },
      });
      const props = {
        cssClass: 'own',
        className: 'wide bold',
        style: { paddingTop: 21, lineHeight: 2, '--tone': 'red' },
        title: 'Read on',
        'aria-label': 'The manual',
        'data-testid': 'docs',
        attributes: { 'data-step': 2 },
      };
      await menu.render({ props });
      await menu.hover('Docs');
      const link = menu.item('Docs');
      expect([...document.querySelectorAll('[data-testid],.wide')]).to.eql([link]);
      expect([...link.classList]).to.include.members(['own', 'wide', 'bold']);
      expect(link).to.include({ ariaLabel: 'The manual', title: 'Read on' });
      expect(link.dataset.step).to.equal('2');
      expect(link.style).to.include({ paddingTop: '21px', lineHeight: '2' });
      expect(link.style.getPropertyValue('--tone')).to.equal('red');

      await menu.render({ props: {} });
      expect(link.matches('.wide,[title],[aria-label],[data-testid],[data-step]')).to.equal(false);
      expect(link.style.paddingTop).to.equal('');
      expect(menu.errors).to.eql([]);
    });
  });
}

describe('an <AspMenuItem>', () => {
  it("calls its latest handlers for its own link, with React's kind of event", async () => {
    const heard = [];
    const menu = await renderItems(({ turn = 1 }) => {
      const note = (event) => heard.push(`${turn} ${event.nativeEvent.type}`);
      const onMouseEnter = turn < 3 ? note : undefined;
      return [item({ text: 'A', onMouseEnter, onFocus: note }), item({ text: 'B' })];
    });
    await menu.hover('A', 'B');
    await menu.render({ turn: 2 });
    await menu.hover('A', 'B');
    await menu.render({ turn: 3 });
    await menu.hover('A');
    await menu.focus('A');
    expect(heard).to.eql(['1 mouseenter', '2 mouseenter', '3 focus']);
  });

  it('gives a separator its props too', async () => {
    const line = item({ type: 'separator', 'data-testid': 'line', style: { marginTop: 9 } });
    const menu = await renderItems(() => [item({ text: 'A' }), line, item({ text: 'B' })]);
    expect([...document.querySelectorAll('[data-testid]')]).to.eql([menu.part('separator')]);
    expect(menu.part('separator').style.marginTop).to.equal('9px');
  });

  it('is neither disabled nor hidden by a falsy value', async () => {
    const menu = await renderItems(() => [
      ...[0, '', null, NaN].map((value, at) => item({ text: at, disabled: value, hidden: value })),
      item({ text: 'Off', disabled: 1 }),
    ]);
    const marks = menu.items.map(({ ariaDisabled }) => ariaDisabled);
    expect(marks).to.eql([null, null, null, null, 'true']);
  });

  it('reports an attribute that its link cannot have, and still shows', async () => {
    const loop = {};
    loop.self = loop;
    const attributes = { 'data-loop': loop, onclick: 'run()', 'data-fine': 1 };
    const menu = await renderItems(() => item({ text: 'Docs', attributes }));
    expect(menu.item('Docs').matches('[data-fine]:not([data-loop],[onclick])')).to.equal(true);
    expect(menu.errors.map(({ message }) => message).join()).to.match(/data-loop.*onclick/);
  });

  it('names our prop for that of another menu', async () => {
    const menu = await renderItems(() => item({ label: 'Docs', href: '/docs' }));
    const messages = menu.errors.map(({ message }) => message).join();
    expect(messages)
      .to.match(/"label". Use "text"/)
      .and.match(/"href". Use "navigate-url"/);
  });

  it('draws JSX children, with context, and finds the items of a component', async () => {
    const User = createContext('nobody');
    const Name = () => h('b', null, useContext(User));
    const Folders = () => item({ text: 'Sent' });
    const menu = await renderItems(({ name = 'Ada' }) =>
      h(User.Provider, { value: name }, item({ value: 'user' }, 'Hi ', h(Name), h(Folders))),
    );
    await menu.hover('Hi Ada');
    await menu.render({ name: 'Grace' });
    expect(menu.texts('Hi Grace')).to.eql(['Sent']);
  });

  it('draws an icon that is an element or a component, beside JSX children too', async () => {
    const menu = await renderReact(() =>
      h(
        'div',
        null,
        h(AspMenu, null, item({ icon: h(Star) }, h('b', null, 'Bold')), item({ icon: Star }, 'B')),
        h(AspMenu, { items: [{ text: 'C', icon: Star }] }),
      ),
    );
    await until(() => document.querySelectorAll('[data-part=icon] .star').length === 3);
    expect(menu.texts()).to.eql(['Bold', 'B']);
  });

  it('lets the app own a checkbox and a set of radios', async () => {
    const asked = [];
    function Options({ isLocked }) {
      const [hasGrid, setHasGrid] = useState(false);
      const [size, setSize] = useState('S');
      const onCheckedChange = (checked) => asked.push(checked) && (isLocked || setHasGrid(checked));
      const radio = (text) =>
        item({ text, type: 'radio', checked: size === text, onCheckedChange: () => setSize(text) });
      const grid = item({ text: 'Grid', type: 'checkbox', checked: hasGrid, onCheckedChange });
      return h(AspMenu, null, grid, radio('S'), radio('L'));
    }
    const menu = await renderReact(Options, { isLocked: true });
    const checked = () => ['Grid', 'S', 'L'].filter((text) => menu.element.isChecked(text));
    await menu.click('Grid');
    expect(checked()).to.eql(['S']);
    await menu.render({ isLocked: false });
    await menu.click('Grid');
    await menu.click('L');
    expect(checked()).to.eql(['Grid', 'L']);
    await menu.click('Grid');
    expect(checked()).to.eql(['L']);
    expect(asked).to.eql([true, true, false]);
  });
});

describe('a link as the only child of an <AspMenuItem>', () => {
  let routed;
  beforeEach(() => (routed = []));

  function Link({ to, ...props }) {
    const onClick = (event) => routed.push(to) && event.preventDefault();
    return h('a', { ...props, href: `/shop${to}`, onClick });
  }

  it("is the item's link, and follows its props", async () => {
    const menu = await renderItems(({ to = '/a', text = 'Docs' }) =>
      item(null, h(Link, { to, className: 'loud', 'data-testid': 'x' }, h(Star), text)),
    );
    expect([...document.querySelectorAll('asp-menu li a,[data-testid]')]).to.eql(menu.items);
    expect(menu.item('Docs').matches('.loud[href="/shop/a"]:has(.star)')).to.equal(true);
    await menu.render({ to: '/b', text: 'Help' });
    expect(menu.item('Help').pathname).to.equal('/shop/b');
  });

  it('goes to its router once, by click and by key, unless the choice is canceled', async () => {
    let clicks = 0;
    const link = item(null, h(Link, { to: '/a' }, 'Docs'));
    const menu = await renderReact(() => h(AspMenu, { onClick: () => clicks++ }, link));
    await menu.click('Docs');
    expect(clicks).to.equal(1);
    await press('Enter');
    listen(menu.element, 'menu-item-click', (event) => event.preventDefault());
    await menu.click('Docs');
    expect(routed).to.eql(['/a', '/a']);
    expect(menu.followed).to.eql([]);
  });

  it("goes to the menu's navigate if it is a plain link, and marks the current page", async () => {
    const options = { currentUrl: '/a', navigate: (url) => routed.push(url) };
    const menu = await renderItems(() => item(null, h('a', { href: '/a' }, 'Docs')), options);
    expect(menu.item('Docs').ariaCurrent).to.equal('page');
    await menu.click('Docs');
    expect(routed).to.eql(['/a']);
  });
});

describe('lazy children in React', () => {
  const ways = {
    'an inline array': ({ loadChildren }) =>
      h(AspMenu, { loadChildren, items: [{ text: 'Recent', lazy: true }] }),
    'a child with a new key': ({ loadChildren, turn }) =>
      h(AspMenu, { loadChildren }, item({ key: turn, text: 'Recent', lazy: true })),
  };
  for (const [way, Component] of Object.entries(ways)) {
    it(`stay while they are open, and load anew the next time, for ${way}`, async () => {
      let loads = 0;
      const loadChildren = () => [{ text: `File ${++loads}` }];
      const menu = await renderReact(Component, { loadChildren, turn: 1 });
      await menu.focus('Recent');
      await press('ArrowRight');
      await menu.render({ turn: 2 });
      expect(menu.texts('Recent')).to.eql(['File 1']);
      expect(menu.focused).to.equal('File 1');
      await press('Escape', 'ArrowRight');
      await until(() => menu.focused === 'File 2');
    });
  }
});

describe('an <AspMenu>', () => {
  it('passes false and objects, and restores the defaults of props that go', async () => {
    const items = [{ text: 'A' }];
    const menu = await renderReact(({ more }) => h(AspMenu, { items, ...more }));
    await menu.render({ more: { showStartingNode: false, userRoles: ['a'], className: 'x' } });
    expect(menu.element).to.deep.include({ showStartingNode: false, userRoles: ['a'] });
    await menu.render({ more: {} });
    expect(menu.element).to.include({ showStartingNode: true, className: '' });
  });

  it("names our fields for those of another menu's items", async () => {
    const items = [{ label: 'Docs', href: '/docs', className: 'wide' }];
    const menu = await renderReact(() => h(AspMenu, { items }));
    const messages = menu.errors.map(({ message }) => message).join();
    expect(messages).to.match(/"label".*"text".*"href".*"navigateUrl".*"className".*"cssClass"/);
  });

  it('keeps the caret in a controlled field of a panel', async () => {
    function Search() {
      const [value, setValue] = useState('');
      const panel = h('input', { value, onChange: ({ target }) => setValue(target.value) });
      return h(AspMenu, { items: [{ text: 'Search', panel }] });
    }
    const menu = await renderReact(Search);
    await menu.focus('Search');
    await press('Enter', 'a', 'd', 'ArrowLeft', 'b', 'c');
    expect(document.activeElement.value).to.equal('abcd');
  });

  it('draws a template for each item', async () => {
    const staticItemTemplate = ({ text }) => h('i', null, `${text}!`);
    const menu = await renderItems(() => item({ text: 'A' }), { staticItemTemplate });
    expect(menu.item('A!').querySelectorAll('i')).to.have.length(1);
  });
});

describe('an <AspMenuPopup>', () => {
  it('opens with the state that onMenuBeforeOpen has set', async () => {
    function Row() {
      const [name, setName] = useState('');
      const onMenuBeforeOpen = ({ detail }) => setName(detail.invoker.textContent);
      const popup = h(AspMenuPopup, { for: 'row', onMenuBeforeOpen }, item(null, `Delete ${name}`));
      return h('div', null, h('button', { id: 'row' }, 'Budget'), popup);
    }
    const menu = await renderReact(Row);
    await click(document.getElementById('row'));
    expect(menu.items.map(({ textContent }) => textContent)).to.eql(['Delete Budget']);
  });
});
