import { upgradeMenus } from '../../src/upgrade/index.js';
import '../site/code-block.js';
import type { CodeBlock } from '../site/code-block.js';
import { required, stayOnPage } from '../site/dom.js';

/** Keeps a code block showing the markup of a menu's first parent, one attribute a line. */
function mirror(menu: string, block: string): void {
  const link = required(`${menu} a.popout`);
  const show = (): void => {
    const lines = [...link.attributes].map(({ name, value }) => `  ${name}="${value}"`);
    required<CodeBlock>(block).code = ['<a', ...lines, `>${link.textContent}</a>`].join('\n');
  };
  new MutationObserver(show).observe(link, { attributes: true });
  show();
}

stayOnPage(required('#comparison'));
upgradeMenus(required('#After'), { label: 'Harbor Ferries' });
mirror('#Before', '#link-before');
mirror('#After', '#link-after');
