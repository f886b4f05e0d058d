async function holding(page, modifiers, action) {
  for (const key of modifiers) await page.keyboard.down(key);
  await action();
  for (const key of modifiers.toReversed()) await page.keyboard.up(key);
}

/** What a test may ask of its browser's driver. `page/input.js` is the other end. */
const COMMANDS = {
  press: (page, key, modifiers) => holding(page, modifiers, () => page.keyboard.press(key)),
  type: (page, text) => page.keyboard.type(text),

  move: (page, { x, y }) => page.mouse.move(x, y),
  click: (page, { x, y }, button, modifiers) =>
    holding(page, modifiers, () => page.mouse.click(x, y, { button })),
  mouseDown: (page, button) => page.mouse.down({ button }),
  mouseUp: (page, button) => page.mouse.up({ button }),
  wheel: (page, deltaY) => page.mouse.wheel({ deltaY }),

  tap: (page, { x, y }) => page.touchscreen.tap(x, y),
  touchStart: async (page, { x, y }) => void (await page.touchscreen.touchStart(x, y)),
  touchMove: (page, { x, y }) => page.touchscreen.touchMove(x, y),
  touchEnd: (page) => page.touchscreen.touchEnd(),

  setViewport: (page, size) => page.setViewport(size),
  screenshot: async (page, path) => void (await page.screenshot({ path })),
  emulateMedia: (page, media) => page.devTools.send('Emulation.setEmulatedMedia', media),
};

export function commandsPlugin() {
  return {
    name: 'drive',
    async executeCommand({ command, payload, session }) {
      if (command !== 'drive') return undefined;
      const [name, ...args] = payload;
      // The runner takes an empty result for a command that no plugin knows.
      return { value: await COMMANDS[name](session.browser.getPage(session.id), ...args) };
    },
  };
}
