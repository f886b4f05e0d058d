import { fileURLToPath } from 'node:url';
import { serve } from '../../support/serve.js';
import { BROWSERS } from './browsers.js';
import { Desktop } from './desktop.js';
import { Orca } from './orca.js';
import { poll } from './wait.js';

/** How long an expected phrase may take. Only a test that fails waits this long. */
const PATIENCE = 10_000;
/** After the expected phrase, Orca has finished once its log rests for this long. */
const REST = 200;
const CLICK = fileURLToPath(new URL('click.py', import.meta.url));

/** Every page listens for the address of the next, so that the browser needs no driver. */
const FOLLOWER = `<script>
  new EventSource('/next').onmessage = ({ target, data }) => {
    target.close();
    location.replace(data);
  };
</script>`;

/** Orca leaves "Finished loading" unsaid after a page that ended in focus mode, so its log tells. */
const HAS_READ_PAGE = /Not doing SayAll|No SayAll|focusModeWidget/;

/** Someone at a browser with a screen reader. Each action resolves with what was then said. */
export class User {
  #desktop = new Desktop();
  #orca = new Orca();
  #site;
  #follower;
  #pageCount = 0;

  async arrive(browser) {
    const next = (_request, response) => {
      this.#follower = response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.flushHeaders();
    };
    this.#site = await serve({ pages: { '/next': next } });
    await this.#desktop.open();
    await this.#orca.start(this.#desktop);
    BROWSERS[browser](this.#desktop, this.#publish('<title></title><p>Ready'));
    await this.#desktop.until(
      'Orca to find the browser',
      () => this.#follower && this.#orca.speech.includes(this.#title),
    );
    await this.#untilAtRest();
  }

  async leave() {
    await this.#desktop.close();
    this.#orca.close();
    await this.#site?.close();
  }

  /** Opens an HTML document, whose title is replaced. */
  async visit(html) {
    const orca = this.#orca;
    const previous = this.#follower;
    orca.forget();
    previous.write(`data: ${this.#publish(html)}\n\n`);
    await this.#desktop.until('the page', () => this.#follower !== previous);
    await this.#desktop.until(
      'Orca to read the page',
      () => orca.log.includes(`[document web | ${this.#title}]`) && HAS_READ_PAGE.test(orca.log),
      3 * PATIENCE,
    );
    await this.#untilAtRest();
  }

  /** Presses a key by its name in X, such as `Down`, `Return`, `space` or `shift+Tab`. */
  press(key, isExpected) {
    return this.#act('xdotool', ['key', key], isExpected);
  }

  /** Clicks a control by its name, through the accessibility API and with no pointer. */
  click(name, isExpected) {
    return this.#act('/usr/bin/python3', [CLICK, this.#title, name], isExpected);
  }

  get #title() {
    return `Page ${this.#pageCount}`;
  }

  #publish(html) {
    const path = `/page-${++this.#pageCount}.html`;
    const title = `<title>${this.#title}</title>`;
    this.#site.pages[path] = html.replace(/<title>.*?<\/title>/, title + FOLLOWER);
    return this.#site.url(path);
  }

  async #act(command, args, isExpected) {
    this.#orca.forget();
    await this.#desktop.run(command, args);
    await poll(() => isExpected(this.#orca.speech), PATIENCE);
    await this.#untilAtRest();
    return this.#orca.speech;
  }

  async #untilAtRest() {
    let length;
    do length = this.#orca.log.length;
    while (await poll(() => this.#orca.log.length > length, REST));
  }
}
