import userEvent from '@testing-library/user-event';
import { render, screen } from '@testing-library/vue';
import { VAspMenu, VAspMenuItem } from 'asp-menu/vue';
import { h } from 'vue';

const choose = async (name) => userEvent.click(await screen.findByRole('menuitem', { name }));

test('chooses in a Vue menu', async () => {
  let saves = 0;
  const save = () => h(VAspMenuItem, { text: 'Save', onClick: () => saves++ });
  render({ render: () => h(VAspMenu, () => h(VAspMenuItem, { text: 'File' }, save)) });
  await userEvent.click(screen.getByRole('menuitem', { name: 'File' }));
  await choose('Save');
  expect(saves).toBe(1);
});

test('chooses in markup, with no framework', async () => {
  document.body.innerHTML = `
    <asp-menu><ul><li><a>Tools</a><ul><li><a>Pen</a></li></ul></li></ul></asp-menu>
    <asp-menu><asp-menu-item>View<asp-menu-item>Zoom</asp-menu-item></asp-menu-item></asp-menu>`;
  for (const name of ['Tools', 'Pen', 'View', 'Zoom']) await choose(name);
  const paths = [...document.querySelectorAll('asp-menu')].map((menu) => menu.selectedPath);
  expect(paths).toEqual(['Tools/Pen', 'View/Zoom']);
  document.body.replaceChildren();
});
