import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AspMenu, AspMenuItem } from 'asp-menu/react';

test('saves from the File menu', async () => {
  let saves = 0;
  render(
    <AspMenu label="Editor" orientation="horizontal">
      <AspMenuItem text="File">
        <AspMenuItem text="Save" onClick={() => saves++} />
      </AspMenuItem>
    </AspMenu>,
  );

  await userEvent.click(screen.getByRole('menuitem', { name: 'File' }));
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Save' }));

  expect(saves).toBe(1);
  expect(screen.queryByRole('menu')).toBeNull();
});
