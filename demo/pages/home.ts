import type { AspMenu } from '../../src/index.js';
import type { CodeBlock } from '../site/code-block.js';
import { required, valueOf } from '../site/dom.js';
import '../site/site.js';

const MOSTLY = 0.6;

const menu = required<AspMenu>('.hero asp-menu');
const codeBlock = required<CodeBlock>('.hero demo-code');
const markup = `<script src="asp-menu.min.js"></script>\n\n${codeBlock.code}`;

/** Shows the pop-outs to a visitor who has not touched the menu yet. */
async function showOff(): Promise<void> {
  await document.fonts.ready;
  await menu.updateComplete;
  menu.openSubmenu('Music/Jazz');
}

required('.hero .switch').addEventListener('change', (event) => {
  const theme = valueOf(event);
  codeBlock.code =
    theme === 'default' ? markup : markup.replace(/<asp-menu [^>]*/, `$& theme="${theme}"`);
  void showOff();
});
codeBlock.code = markup;

// On a short screen the menu starts out of sight, where its pop-outs would have no room.
new IntersectionObserver(
  (entries, observer) => {
    if (!entries.some(({ intersectionRatio }) => intersectionRatio >= MOSTLY)) return;
    observer.disconnect();
    void showOff();
  },
  { threshold: MOSTLY },
).observe(required('.hero-stage'));
