import {
  afterThisTest,
  expect,
  expectOneError,
  inBothModes,
  listen,
  open,
  press,
  settle,
  siteItems,
} from '../../support/browser.js';

inBothModes('in a form', (mount) => {
  /** `menu.submitted` has the fields of each submission, which goes nowhere. */
  async function mountInForm({ attributes = 'name="section"', ...options } = {}) {
    const markup = `<form id="order"><fieldset><asp-menu ${attributes}></asp-menu></fieldset></form>`;
    const menu = await mount({ markup, items: siteItems(), ...options });
    const form = menu.stage.querySelector('form');
    const fields = () => Object.fromEntries(new FormData(form));
    const submitted = [];
    listen(form, 'submit', (event) => {
      event.preventDefault();
      submitted.push(fields());
    });
    return Object.assign(menu, { form, fields, submitted });
  }

  function providePostBack() {
    const calls = [];
    window.__doPostBack = (...call) => calls.push(call);
    afterThisTest(() => delete window.__doPostBack);
    return calls;
  }

  it('is a control whose value is selectedPath, as soon as that changes', async () => {
    const menu = await mountInForm();
    expect(menu.element.form === menu.form && menu.form.elements.section === menu.element).to.equal(
      true,
    );
    expect(menu.fields()).to.eql({ section: '' });
    const seen = [];
    listen(menu.form, 'menu-change', () => seen.push(menu.fields()));
    await menu.click('Help');
    expect([seen, menu.submitted]).to.eql([[{ section: 'Help' }], []]);
    Object.assign(menu.element, { name: 'genre', selectedPath: 'Music/Jazz' });
    expect(menu.fields()).to.eql({ genre: 'Music/Jazz' });
    await menu.set({ pathSeparator: '|' });
    expect(menu.fields()).to.eql({ genre: 'Music|Jazz' });
    await menu.set({ name: '' });
    expect(menu.fields()).to.eql({});
  });

  it('resets to its selected-path, else to what its items say', async () => {
    const items = [
      { text: 'A' },
      { text: 'B', selected: true },
      { text: 'C' },
      { text: 'Bold', type: 'checkbox' },
    ];
    for (const [attributes, initial] of [
      ['name="section" selected-path="A"', 'A'],
      ['name="section"', 'B'],
    ]) {
      const menu = await mountInForm({ attributes, items });
      await menu.click('C');
      await menu.click('Bold');
      menu.form.reset();
      expect(menu.fields()).to.eql({ section: initial });
      await settle();
      expect([menu.selected, menu.item('Bold').ariaChecked]).to.eql([[initial], 'false']);
    }
  });

  it('is disabled with its fieldset, and enabled with it again', async () => {
    const menu = await mountInForm({ selectedPath: 'Music/Jazz' });
    const fieldset = menu.form.firstChild;
    fieldset.disabled = true;
    await settle();
    await menu.hover('Music');
    await menu.click('Home');
    expect([menu.fields(), menu.log, menu.followed]).to.eql([{}, [], []]);
    expect([menu.item('Help').ariaDisabled, menu.element.disabled]).to.eql(['true', false]);
    fieldset.disabled = false;
    await settle();
    expect(menu.fields()).to.eql({ section: 'Music/Jazz' });
    await menu.click('Help');
    expect(menu.fields()).to.eql({ section: 'Help' });
  });

  it('submits nothing while it is disabled itself', async () => {
    const menu = await mountInForm({ selectedPath: 'Help', disabled: true });
    expect(menu.fields()).to.eql({});
    await menu.set({ disabled: false });
    expect([menu.fields(), menu.item('Help').ariaDisabled]).to.eql([{ section: 'Help' }, null]);
  });

  it('with autoPostBack, submits on each choice, but not for a link or a script', async () => {
    const menu = await mountInForm({ autoPostBack: true });
    await menu.set({ selectedPath: 'Music/Jazz' });
    await menu.click('Home');
    await menu.click('Music');
    await menu.click('Help');
    await press('Enter');
    expect(menu.submitted).to.eql([{ section: 'Help' }, { section: 'Help' }]);
  });

  it('gives a form that Blazor enhances a submitter, and leaves no trace of it', async () => {
    const menu = await mountInForm({ autoPostBack: true });
    const submitters = [];
    listen(menu.form, 'submit', ({ submitter }) => submitters.push(submitter?.localName));
    await menu.click('Help');
    menu.form.dataset.enhance = '';
    await menu.click('Help');
    expect(submitters).to.eql([undefined, 'button']);
    expect(menu.submitted).to.eql([{ section: 'Help' }, { section: 'Help' }]);
    expect(menu.form.children).to.have.length(1);
  });

  it('submits once as disclosure navigation, whose commands are buttons', async () => {
    const menu = await mountInForm({ pattern: 'disclosure' });
    await menu.click('Music');
    await menu.click('Help');
    await menu.set({ autoPostBack: true });
    await menu.click('Help');
    expect(menu.submitted).to.eql([{ section: 'Help' }]);
  });

  it('posts nothing back when the click is canceled', async () => {
    const calls = providePostBack();
    const menu = await mountInForm({ postBackTarget: 'Menu1' });
    listen(menu.element, 'menu-item-click', (event) => event.preventDefault());
    await menu.click('Help');
    expect(calls).to.eql([]);
  });

  it('with postBackTarget, calls __doPostBack as Web Forms does, and does not submit too', async () => {
    const calls = providePostBack();
    const items = [{ value: 'C:\\Docs', children: [{ text: 'Either', value: 'a|b/c' }] }];
    const menu = await mountInForm({ items, postBackTarget: 'ctl00$Menu1', autoPostBack: true });
    await open(menu, ['C:\\Docs']);
    await menu.click('Either');
    expect([calls, menu.submitted]).to.eql([[['ctl00$Menu1', 'C:*|*Docs\\a||b/c']], []]);
  });

  it('reports a postback that has nowhere to go, and still selects', async () => {
    const menu = await mount({ items: siteItems(), autoPostBack: true });
    await menu.click('Help');
    expectOneError(menu, 'post-back', 'form');
    await menu.set({ postBackTarget: 'Menu1' });
    await menu.click('Help');
    expectOneError(menu, 'post-back', '__doPostBack');
    expect(menu.selected).to.eql(['Help']);
  });
});
