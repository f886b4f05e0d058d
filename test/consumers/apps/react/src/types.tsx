// Only the type checker reads this. Each marked line has to be an error.
import type { MenuItem } from 'asp-menu';
import { AspMenu, AspMenuItem, type ReactMenuItem } from 'asp-menu/react';

interface Song {
  seconds: number;
}

const song: MenuItem<Song> = {
  data: { seconds: 90 },
  onClick: ({ detail }) => detail.item.data?.seconds.toFixed(),
  // @ts-expect-error A child's data has the same type.
  children: [{ data: { seconds: 'long' } }],
};
const shown: ReactMenuItem<Song> = { icon: <svg />, content: ({ data }) => data?.seconds };

export const menus = [
  <AspMenu items={[song, shown]} />,
  <AspMenuItem
    className="wide"
    style={{ width: 90 }}
    aria-label="Songs"
    data-testid="songs"
    attributes={{ download: true }}
    onMouseEnter={(event) => event.currentTarget.focus()}
  />,
  // @ts-expect-error Radix's name for onClick.
  <AspMenuItem onSelect={() => undefined} />,
  // @ts-expect-error A link as the only child needs no asChild.
  <AspMenuItem asChild />,
  // @ts-expect-error A checkbox has onCheckedChange.
  <AspMenuItem onChange={() => undefined} />,
  // @ts-expect-error The menu sets the tab stop.
  <AspMenuItem tabIndex={0} />,
  // @ts-expect-error The menu sets the role.
  <AspMenuItem role="tab" />,
  // @ts-expect-error The menu sets this state.
  <AspMenuItem aria-expanded />,
];
