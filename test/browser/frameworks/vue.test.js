import { createApp, h, reactive, shallowRef } from 'vue';
import { slot, VAspMenu, VAspMenuItem } from '../../../src/frameworks/vue.js';
import {
  addMarkup,
  afterThisTest,
  expect,
  moveAway,
  pageOf,
  press,
  settle,
} from '../../support/browser.js';

/** Mounts an app, and returns its menu's page model. A warning from Vue fails the test. */
async function renderVue(render) {
  await moveAway();
  const stage = addMarkup();
  const app = createApp({ render });
  const warnings = [];
  app.config.warnHandler = (message) => warnings.push(message);
  app.mount(stage);
  afterThisTest(() => {
    app.unmount();
    expect(warnings).to.eql([]);
  });
  const menu = pageOf(stage.querySelector('asp-menu'));
  await settle();
  return menu;
}

const renderItems = (draw) => renderVue(() => h(VAspMenu, null, draw));
const item = (props, slots) => h(VAspMenuItem, props, slots);
const Star = () => h('svg', { class: 'star', width: 16, height: 16 });

describe('a <VAspMenu>', () => {
  it('binds the selection, and lets go of it when its item is removed', async () => {
    const items = shallowRef([{ text: 'Pen' }, { text: 'Brush' }]);
    const path = shallowRef('Pen');
    const onUpdate = (value) => (path.value = value);
    const menu = await renderVue(() =>
      h(VAspMenu, {
        items: items.value,
        'selected-path': path.value,
        'onUpdate:selectedPath': onUpdate,
      }),
    );
    await menu.click('Brush');
    expect(path.value).to.equal('Brush');
    items.value = [{ text: 'Brush' }, { text: 'Ink' }];
    await settle();
    expect(path.value).to.equal('Brush');
    items.value = [{ text: 'Ink' }];
    await settle();
    expect(path.value).to.equal('');
    expect(menu.errors).to.eql([]);
  });

  it('draws slots as templates and icons, and names a slot that it lacks', async () => {
    const items = [
      { text: 'A', children: [{ text: 'C' }], icon: slot('star') },
      { text: 'B', content: slot('missing') },
    ];
    const slots = { star: Star, 'dynamic-item': ({ item: { text } }) => h('b', `${text}!`) };
    const menu = await renderVue(() => h(VAspMenu, { items, disabled: 0 }, slots));
    await menu.hover('A');
    expect(menu.texts('A')).to.eql(['C!']);
    expect(menu.item('A').querySelectorAll('[data-part=icon] .star')).to.have.length(1);
    expect(menu.errors[0].message).to.contain('Add <template #missing>');
  });
});

describe('a <VAspMenuItem>', () => {
  it('gives class, style, attributes and listeners to its link alone', async () => {
    let entered = 0;
    const state = reactive({ isWide: true });
    const menu = await renderItems(() => [
      item({
        text: 'Docs',
        'navigate-url': '/docs',
        class: { wide: state.isWide },
        style: 'padding-top: 21px',
        'aria-label': 'The manual',
        'data-testid': 'docs',
        attributes: { download: true },
        onMouseenter: () => entered++,
      }),
    ]);
    await menu.hover('Docs');
    const link = menu.item('Docs');
    expect([...document.querySelectorAll('[data-testid],.wide')]).to.eql([link]);
    expect(link.matches('[href="/docs"][download][aria-label="The manual"]')).to.equal(true);
    expect([link.style.paddingTop, entered]).to.eql(['21px', 1]);
    state.isWide = false;
    await settle();
    expect(link.matches('.wide')).to.equal(false);
  });

  it('binds a checkbox with v-model', async () => {
    const checked = shallowRef(false);
    const onUpdate = (value) => (checked.value = value);
    const menu = await renderItems(() => [
      item({
        text: 'Grid',
        type: 'checkbox',
        checked: checked.value,
        'onUpdate:checked': onUpdate,
      }),
    ]);
    await menu.click('Grid');
    expect([checked.value, menu.element.isChecked('Grid')]).to.eql([true, true]);
    checked.value = false;
    await settle();
    expect(menu.element.isChecked('Grid')).to.equal(false);
  });

  it('draws its children and slots, and keeps them up to date', async () => {
    const count = shallowRef(1);
    const menu = await renderItems(() => {
      const { value } = count;
      return [
        item({ value: 'inbox' }, () => [h(Star), ` Inbox ${value}`, item({ text: 'Sent' })]),
        item(
          { text: 'Cart' },
          { icon: () => h('svg', { 'data-count': value }), panel: () => h('input') },
        ),
      ];
    });
    await menu.hover('Inbox 1');
    count.value = 2;
    await settle();
    expect(menu.texts('Inbox 2')).to.eql(['Sent']);
    expect(menu.item('Inbox 2').querySelectorAll('.star')).to.have.length(1);
    expect(menu.item('Cart').querySelector('[data-part=icon] svg').dataset.count).to.equal('2');
    await menu.focus('Cart');
    await press('Enter');
    expect(document.activeElement.localName).to.equal('input');
  });

  it('is a link with an empty href too', async () => {
    const menu = await renderItems(() => [item(null, () => h('a', { href: '' }, 'Home'))]);
    expect(menu.item('Home').href).to.equal(document.baseURI);
  });

  it('comes to rest with a slot and a handler that is new on each render', async () => {
    let renders = 0;
    const menu = await renderItems(() => {
      // A loop would hang the page.
      const onClick = ++renders < 50 ? () => undefined : undefined;
      return [item({ text: 'Grid', onClick }, { icon: Star })];
    });
    expect(menu.item('Grid').querySelectorAll('.star')).to.have.length(1);
    expect(renders).to.be.below(5);
  });

  it("takes a router's link as its own", async () => {
    const routed = [];
    const onClick = (event) => routed.push('/a') && event.preventDefault();
    const Link = (_, { slots }) => h('a', { href: '/shop/a', onClick }, slots.default());
    const menu = await renderItems(() => [item(null, () => h(Link, () => 'Docs'))]);
    expect([...document.querySelectorAll('a[href="/shop/a"]')]).to.eql([menu.item('Docs')]);
    await menu.click('Docs');
    expect([routed, menu.followed]).to.eql([['/a'], []]);
  });
});
