import type { AspMenu } from '../../src/index.js';
import type { CodeBlock } from '../site/code-block.js';
import { required, valueOf } from '../site/dom.js';
import { withPackageFiles } from '../site/package-files.js';
import '../site/site.js';

const MOSTLY = 0.6;

const menu = required<AspMenu>('.hero asp-menu');
const codeBlock = required<CodeBlock>('.hero demo-code');
const markup = codeBlock.code.slice(codeBlock.code.indexOf('<asp-menu '));

/** Shows the pop-outs to a visitor who has not touched the menu yet. */
async function showOff(): Promise<void> {
  await document.fonts.ready;
  await menu.updateComplete;
  menu.openSubmenu('Music/Jazz');
}

required('.hero .switch').addEventListener('change', (event) => {
  const theme = valueOf(event);
  const attribute = theme === 'default' ? '' : ` theme="${theme}"`;
  codeBlock.code = withPackageFiles(markup.replace('>', `${attribute}>`));
  void showOff();
});

// On a short screen the menu starts out of sight, where its pop-outs would have no room.
new IntersectionObserver(
  (entries, observer) => {
    if (!entries.some(({ intersectionRatio }) => intersectionRatio >= MOSTLY)) return;
    observer.disconnect();
    void showOff();
  },
  { threshold: MOSTLY },
).observe(required('.hero-stage'));
