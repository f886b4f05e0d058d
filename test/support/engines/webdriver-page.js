import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

/** https://w3c.github.io/webdriver/#keyboard-actions */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [
      `F${index + 1}`,
      String.fromCharCode(0xe031 + index),
    ]),
  ),
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

const keyDown = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
const keyUp = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });

export async function poll(condition, what) {
  for (let attempt = 0; attempt < 600; attempt++) {
    if (await condition()) return;
    await sleep(25);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** The part of Puppeteer's `Page` that the commands use, spoken in classic WebDriver. */
export class WebDriverPage {
  #send;
  #url = 'about:blank';
  #pointer = { x: 0, y: 0 };

  constructor(send) {
    this.#send = send;
  }

  keyboard = {
    down: (key) => this.#act('key', keyDown(key)),
    up: (key) => this.#act('key', keyUp(key)),
    press: (key) => this.#act('key', keyDown(key), keyUp(key)),
    type: (text) => this.#act('key', ...[...text].flatMap((key) => [keyDown(key), keyUp(key)])),
  };

  mouse = {
    move: (x, y) => this.#act('pointer', this.#moveTo(x, y)),
    click: (x, y, options) =>
      this.#act(
        'pointer',
        this.#moveTo(x, y),
        button('pointerDown', options),
        button('pointerUp', options),
      ),
    down: (options) => this.#act('pointer', button('pointerDown', options)),
    up: (options) => this.#act('pointer', button('pointerUp', options)),
    wheel: async ({ deltaY }) => {
      await this.#act('wheel', { type: 'scroll', ...this.#pointer, deltaX: 0, deltaY });
      // The driver takes a delta for a position, so an equal one would do nothing until a reset.
      await this.mouse.reset();
    },
    reset: () => this.#send('DELETE', '/actions'),
  };

  url() {
    return this.#url;
  }

  goto(url) {
    this.#url = url;
    return this.#send('POST', '/url', { url });
  }

  evaluate(script, ...args) {
    return this.#send('POST', '/execute/sync', {
      script: `return (${script})(...arguments)`,
      args,
    });
  }

  async setViewport({ width, height }) {
    const viewport = () => this.evaluate('() => ({ width: innerWidth, height: innerHeight })');
    const fits = (size) => size.width === width && size.height === height;
    const inner = await viewport();
    if (fits(inner)) return;
    const outer = await this.#send('GET', '/window/rect');
    await this.#send('POST', '/window/rect', {
      width: width + outer.width - inner.width,
      height: height + outer.height - inner.height,
    });
    await poll(async () => fits(await viewport()), `a viewport of ${width} by ${height}`);
  }

  async screenshot({ path }) {
    await writeFile(path, await this.#send('GET', '/screenshot'), 'base64');
  }

  #moveTo(x, y) {
    this.#pointer = { x: Math.round(x), y: Math.round(y) };
    return { type: 'pointerMove', duration: 0, ...this.#pointer };
  }

  #act(type, ...actions) {
    return this.#send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }
}
