import { kebabCase } from '../../../src/model/values/names.js';
import { OPTIONS } from '../../../src/model/options/options.js';
import items from '../../examples/playground-items.html?raw';
import { SAMPLE_FUNCTIONS } from './samples.js';
import { propertyValue, type Settings } from './settings.js';

const LINE_LENGTH = 80;
const LAZY_ITEM = '<asp-menu-item text="Comets" lazy></asp-menu-item>';

function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}

export function itemsMarkup(settings: Settings): string {
  return settings.has('loadChildren') ? items + LAZY_ITEM : items.trim();
}

/** What to paste into a page for these settings. */
export function toMarkup(settings: Settings): string {
  const attributes: string[] = [];
  const statements: string[] = [];
  for (const [name, text] of settings) {
    const [parser, fallback] = OPTIONS[name];
    if (parser.propertyOnly) {
      const json = (): string => JSON.stringify(propertyValue(name, text), null, 2);
      const code = SAMPLE_FUNCTIONS[name]?.code ?? json().replaceAll('<', '\\u003c');
      statements.push(`menu.${name} = ${code};`);
    } else if (fallback === false && text === 'true') attributes.push(kebabCase(name));
    else {
      const escaped = text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
      attributes.push(`${kebabCase(name)}="${escaped}"`);
    }
  }

  const oneLine = `${['<asp-menu', ...attributes].join(' ')}>`;
  const start =
    oneLine.length > LINE_LENGTH ? `<asp-menu\n${indent(attributes.join('\n'))}\n>` : oneLine;
  const children = settings.has('src') ? '' : `\n${indent(itemsMarkup(settings))}\n`;
  const element = `${start}${children}</asp-menu>`;
  if (!statements.length) return element;
  const script = ["const menu = document.querySelector('asp-menu');", ...statements].join('\n');
  return `${element}\n\n<script type="module">\n${indent(script)}\n</script>`;
}
