import { AspMenuItem, AspMenuPopup } from 'asp-menu/react';
import { useState } from 'react';

export function Files() {
  const [files, setFiles] = useState(['Budget', 'Charter', 'Minutes']);
  const [file, setFile] = useState('');
  const isLocked = file === 'Charter';

  return (
    <div id="files">
      {files.map((name) => (
        <button key={name} value={name}>
          {name}
        </button>
      ))}
      <AspMenuPopup
        for="#files > button"
        onMenuBeforeOpen={({ detail }) => setFile(detail.invoker?.getAttribute('value') ?? '')}
      >
        {isLocked && <AspMenuItem text="Ask for access" />}
        <AspMenuItem
          text="Delete"
          shortcut="Delete"
          disabled={isLocked}
          onClick={() => setFiles(files.filter((name) => name !== file))}
        />
      </AspMenuPopup>
    </div>
  );
}
