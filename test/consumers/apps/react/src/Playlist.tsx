import { AspMenu, AspMenuItem } from 'asp-menu/react';

export function Playlist({ songs, playing }: { songs: string[]; playing: string }) {
  return (
    <AspMenu label="Playlist">
      {songs.map((song) => (
        <AspMenuItem key={song} text={song} disabled={song === playing} />
      ))}
    </AspMenu>
  );
}
