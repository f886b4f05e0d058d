import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AspBreadcrumb, AspMenu, AspMenuItem, AspMenuPopup } from 'asp-menu/react';
import { useState } from 'react';

const item = (name, role = 'menuitem') => screen.findByRole(role, { name });
const expectFocusOn = (element) => waitFor(() => expect(document.activeElement).toBe(element));
const Star = () => <svg data-testid="star" />;

const ITEMS = [
  { text: 'File', children: [{ text: 'New' }, { text: 'Share', children: [{ text: 'Mail' }] }] },
  { text: 'Docs', navigateUrl: '/docs' },
];

let chosen;
let problems;
let user;
const onMenuItemClick = ({ detail }) => chosen.push(detail.valuePath);
const Bar = (props) => (
  <AspMenu label="Main" orientation="horizontal" {...{ items: ITEMS, onMenuItemClick, ...props }} />
);

const { error } = console;
beforeEach(() => {
  [chosen, problems, user] = [[], [], userEvent.setup()];
  console.error = (...parts) => problems.push(parts.join(' '));
});
afterEach(() => {
  console.error = error;
  expect(problems).toEqual([]);
});

for (const props of [
  {},
  { renderingMode: 'table' },
  { openOn: 'click' },
  { theme: 'original', menuStyles: { staticMenuItem: { foreColor: 'red' } } },
  { theme: 'dawn', overflow: 'drawer', collapseBelow: 'md' },
  { overflow: 'more', name: 'choice' },
  { orientation: 'vertical', submenuLayout: 'inline', pattern: 'disclosure' },
]) {
  test(`chooses by click with ${JSON.stringify(props)}`, async () => {
    render(<Bar {...props} />);
    const role = props.submenuLayout ? 'button' : 'menuitem';
    for (const name of ['File', 'Share', 'Mail']) await user.click(await item(name, role));
    expect(chosen).toEqual(['File/Share/Mail']);
  });
}

test('has its items as soon as it has rendered', () => {
  const Inbox = ({ count }) => (
    <AspMenu label="Mail">
      <AspMenuItem text="Sent" icon={<Star />} />
      <AspMenuItem>
        <b>Inbox</b> {count}
      </AspMenuItem>
    </AspMenu>
  );
  const texts = () => screen.getAllByRole('menuitem').map(({ textContent }) => textContent);
  const { rerender } = render(<Inbox count={1} />);
  expect(texts()).toEqual(['Sent', 'Inbox 1']);
  expect(screen.getByTestId('star').isConnected).toBe(true);
  rerender(<Inbox count={2} />);
  expect(texts()).toEqual(['Sent', 'Inbox 2']);
});

test('chooses with fireEvent', async () => {
  render(<Bar />);
  for (const name of ['File', 'New']) fireEvent.click(await item(name));
  expect(chosen).toEqual(['File/New']);
});

test('opens on hover', async () => {
  render(<Bar />);
  await user.hover(await item('File'));
  expect((await item('New')).textContent).toBe('New');
});

test('chooses by key, and closes with Escape', async () => {
  render(<Bar />);
  const file = await item('File');
  file.focus();
  await user.keyboard('{ArrowDown}');
  await expectFocusOn(await item('New'));
  await user.keyboard('{Escape}');
  await expectFocusOn(file);
  await user.keyboard('{Enter}{ArrowDown}{ArrowRight}{Enter}');
  expect(chosen).toEqual(['File/Share/Mail']);
});

test('gives a link to the router, by click and by key', async () => {
  const urls = [];
  render(<Bar pattern="disclosure" navigate={(url) => urls.push(url)} />);
  await user.click(await item('Docs', 'link'));
  await user.keyboard('{Enter}');
  expect(urls).toEqual(['/docs', '/docs']);
});

test('loads lazy children, and shows all of a long list', async () => {
  const files = Array.from({ length: 120 }, (_, at) => ({ text: `File ${at}` }));
  render(<Bar items={[{ text: 'Recent', lazy: true }]} loadChildren={async () => files} />);
  await user.click(await item('Recent'));
  await user.click(await screen.findByText('File 119'));
  expect(chosen).toEqual(['Recent/File 119']);
});

function Row() {
  const [isPinned, setIsPinned] = useState(false);
  return (
    <div id="row">
      <button id="actions">Actions</button>
      <p>{isPinned ? 'Pinned' : 'Loose'}</p>
      <AspMenuPopup for="actions" contextFor="row" onMenuItemClick={onMenuItemClick}>
        <AspMenuItem text="Rename" shortcut="F2" icon={<Star />} data-testid="rename" />
        <AspMenuItem text="Pin" type="checkbox" checked={isPinned} onCheckedChange={setIsPinned} />
      </AspMenuPopup>
    </div>
  );
}

test('opens a pop-up by click, by key and by the right button', async () => {
  render(<Row />);
  const button = await item('Actions', 'button');
  await user.click(button);
  expect(await item('Rename')).toBe(screen.getByTestId('rename'));
  await screen.findByTestId('star');
  await user.click(await item('Pin', 'menuitemcheckbox'));
  await screen.findByText('Pinned');
  await expectFocusOn(button);

  await user.keyboard('{Enter}');
  await expectFocusOn(await item('Rename'));
  await user.keyboard('{Enter}');

  await user.pointer({ keys: '[MouseRight]', target: screen.getByText('Pinned') });
  await user.click(await item('Rename'));
  expect(chosen).toEqual(['Pin', 'Rename', 'Rename']);
  expect(screen.queryByRole('menu')).toBeNull();
});

test('closes a pop-up on a click outside, and runs its shortcut', async () => {
  render(<Row />);
  const button = await item('Actions', 'button');
  await user.click(button);
  await item('Rename');
  await user.click(document.body);
  expect(screen.queryByRole('menu')).toBeNull();
  button.focus();
  await user.keyboard('{F2}');
  expect(chosen).toEqual(['Rename']);
});

test('draws JSX, a link child and a panel', async () => {
  const urls = [];
  const route = (event) => urls.push('/help') && event.preventDefault();
  render(
    <AspMenu label="Main">
      <AspMenuItem className="wide" style={{ width: 90 }}>
        <Star /> Inbox
      </AspMenuItem>
      <AspMenuItem>
        <a href="/help" onClick={route}>
          Help
        </a>
      </AspMenuItem>
      <AspMenuItem text="Find" panel={<input aria-label="Query" />} />
    </AspMenu>,
  );
  expect((await item('Inbox')).matches('.wide[style*="90"]')).toBe(true);
  await user.click(await item('Help'));
  await user.click(await item('Find'));
  await user.type(await item('Query', 'textbox'), 'jazz');
  expect([urls, screen.getByRole('textbox').value]).toEqual([['/help'], 'jazz']);
});

test('a breadcrumb follows its menu', async () => {
  render(
    <>
      <Bar id="main" currentUrl="/docs" />
      <AspBreadcrumb for="main" />
    </>,
  );
  expect((await screen.findByRole('navigation', { name: 'Breadcrumb' })).textContent).toBe('Docs');
});

test('searches a pop-out', async () => {
  render(<Bar items={[{ ...ITEMS[0], searchable: true }]} />);
  await user.click(await item('File'));
  await user.type(await item('Search', 'combobox'), 'mai');
  await user.click(await item(/Mail/, 'option'));
  expect(chosen).toEqual(['File/Share/Mail']);
});
