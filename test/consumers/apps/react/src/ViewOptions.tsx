import { AspMenuItem, AspMenuPopup } from 'asp-menu/react';
import { useState } from 'react';

export function ViewOptions({ isLocked }: { isLocked: boolean }) {
  const [hasGrid, setHasGrid] = useState(false);

  return (
    <>
      <button id="view">View</button>
      <AspMenuPopup for="view">
        <AspMenuItem
          text="Grid"
          type="checkbox"
          checked={hasGrid}
          onCheckedChange={(checked) => {
            if (!isLocked) setHasGrid(checked);
          }}
        />
      </AspMenuPopup>
    </>
  );
}
