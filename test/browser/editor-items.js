export const editorItems = () => [
  {
    text: 'File',
    children: [
      { text: 'Save', shortcut: 'Control+S' },
      { text: 'Save all', shortcut: 'ctrl+shift+s' },
      { text: 'Revert', shortcut: 'Control+E', disabled: true },
      { type: 'separator' },
      { text: 'Quit', accessKey: 'q' },
    ],
  },
  {
    text: 'View',
    children: [
      { text: 'Ruler', type: 'checkbox', shortcut: 'R' },
      { text: 'Grid', type: 'checkbox', checked: true },
      { text: 'Size', type: 'heading' },
      { text: 'Small', type: 'radio' },
      { text: 'Large', type: 'radio', checked: true },
      { type: 'separator' },
      { text: 'Light', type: 'radio', checked: true },
      { text: 'Dark', type: 'radio' },
    ],
  },
  { text: 'Manual', navigateUrl: '/manual', shortcut: 'F2', accessKey: 'm' },
];
