import type { MenuItem } from 'asp-menu';
import { AspBreadcrumb } from 'asp-menu/react';
import { useState } from 'react';
import { useLocation } from 'react-router';
import { Files } from './Files';
import { Mailbox } from './Mailbox';
import { Playlist } from './Playlist';
import { SiteMenu } from './SiteMenu';
import { Toolbar } from './Toolbar';
import { ViewOptions } from './ViewOptions';

const SONGS = ['So What', 'Naima', 'Footprints'];

export function App() {
  const [items, setItems] = useState<MenuItem[]>([
    { text: 'Home', navigateUrl: '/' },
    { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
  ]);
  const [songs, setSongs] = useState(SONGS);
  const [playing, setPlaying] = useState('So What');
  const [hasMail, setHasMail] = useState(true);
  const [isLocked, setIsLocked] = useState(true);

  return (
    <>
      <SiteMenu items={items} />
      <AspBreadcrumb
        items={items}
        currentUrl={useLocation().pathname}
        pathDirection="root-to-current"
      />
      <h1>{useLocation().pathname}</h1>
      <button onClick={() => setItems([...items, { text: 'About', navigateUrl: '/about' }])}>
        Add
      </button>
      <button onClick={() => setSongs([...songs].reverse())}>Reverse</button>
      <button onClick={() => setSongs([])}>Empty</button>
      <button onClick={() => setSongs(SONGS)}>Refill</button>
      <button onClick={() => setPlaying('Naima')}>Skip</button>
      <Playlist songs={songs} playing={playing} />
      <Toolbar />
      <ViewOptions isLocked={isLocked} />
      <button onClick={() => setIsLocked(false)}>Unlock</button>
      <Files />
      {hasMail && <Mailbox />}
      <button onClick={() => setHasMail(false)}>Leave</button>
    </>
  );
}
