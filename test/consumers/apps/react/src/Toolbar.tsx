import type { AspMenu as AspMenuElement } from 'asp-menu';
import { AspMenu, AspMenuItem, type AspMenuProps } from 'asp-menu/react';
import { useRef, useState } from 'react';

const LEGACY_LOOK: AspMenuProps = {
  className: 'legacy',
  renderingMode: 'table',
  staticEnableDefaultPopOutImage: false,
  menuStyles: { staticMenuItem: { foreColor: 'rgb(128, 0, 0)' } },
};

/** Uses the rest of the wrapper: props that come and go, a ref, and a handler that changes. */
export function Toolbar() {
  const menu = useRef<AspMenuElement>(null);
  const [isLegacy, setIsLegacy] = useState(true);
  const [opened, setOpened] = useState<string[]>([]);

  return (
    <>
      <AspMenu
        ref={menu}
        label="Toolbar"
        hidden={false}
        disabled={false}
        {...(isLegacy && LEGACY_LOOK)}
        onMenuOpen={(event) => setOpened([...opened, event.detail.valuePath])}
      >
        <asp-menu-style name="static-menu-item" font-italic="true" />
        <AspMenuItem text="File">
          <AspMenuItem text="Save" />
        </AspMenuItem>
        <AspMenuItem text="Edit">
          <AspMenuItem text="Undo" />
        </AspMenuItem>
      </AspMenu>
      <button onClick={() => setIsLegacy(false)}>Modernize</button>
      <button onClick={() => menu.current?.openSubmenu(opened.length ? 'Edit' : 'File')}>
        Open
      </button>
      <output>{opened.join()}</output>
    </>
  );
}
