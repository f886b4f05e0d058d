// Only the type checker reads this. Each marked line has to be an error.
import type { MenuItem } from 'asp-menu';
import { AspMenu, AspMenuItem, type ReactMenuItem } from 'asp-menu/react';

interface Song {
  seconds: number;
}

const song: MenuItem<Song> = {
  data: { seconds: 90 },
  onClick: ({ detail }) => detail.item.data?.seconds.toFixed(),
  // @ts-expect-error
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
  // @ts-expect-error
  <AspMenuItem onSelect={() => undefined} />,
  // @ts-expect-error
  <AspMenuItem asChild />,
  // @ts-expect-error
  <AspMenuItem onChange={() => undefined} />,
  // @ts-expect-error
  <AspMenuItem tabIndex={0} />,
  // @ts-expect-error
  <AspMenuItem role="tab" />,
  // @ts-expect-error
  <AspMenuItem aria-expanded />,
];
