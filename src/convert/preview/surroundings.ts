import { boxOf, textOf, toCss } from '../../model/styles/declarations.js';
import { STYLE_FIELDS, type ParsedStyle } from '../../model/styles/styles.js';
import { color } from '../../model/styles/units.js';
import { attributeHtml } from '../controls/safe-html.js';
import { styleMemberNamed } from '../controls/styles.js';
import type { OutlineElement } from '../read/outline.js';
import { folderOf } from '../site/paths.js';
import type { Site } from '../site/site.js';
import { embedInCss } from './assets.js';

/** The elements that only hold content. No other is copied from the old page. */
const CONTAINER =
  /^(div|span|p|h[1-6]|header|footer|nav|aside|main|section|article|form|fieldset|blockquote|center|font|b|i|em|strong|small|[uod]l|li|d[dt]|table|t(head|body|foot|[rdh]))$/;
const TAG_FOR = new Map([
  ['html', 'preview-html'],
  ['body', 'preview-body'],
  ['asp:panel', 'div'],
  ['asp:updatepanel', 'div'],
  ['asp:table', 'table'],
  ['asp:tablerow', 'tr'],
  ['asp:tablecell', 'td'],
]);
const KEPT_ATTRIBUTE =
  /^(id|class|dir|lang|v?align|bgcolor|width|height|border|cell(padding|spacing)|nowrap|color|face|size)$/;
/** An `<asp:Panel>` writes its `Direction` as `dir`. */
const DIRECTIONS = new Map([
  ['lefttoright', 'ltr'],
  ['righttoleft', 'rtl'],
]);

/** The CSS that an element's attributes stand for. */
function styleOf({ name, attributes }: OutlineElement): string {
  const { style = '', background, bgcolor, text, backimageurl } = attributes;
  const image = background ?? backimageurl;
  const members: ParsedStyle = {};
  for (const [key, value] of name.startsWith('asp:') ? Object.entries(attributes) : []) {
    const member = styleMemberNamed(key);
    if (member) Object.assign(members, { [member]: STYLE_FIELDS[member].parse(value) });
  }
  if (name === 'body')
    Object.assign(members, { backColor: color.parse(bgcolor), foreColor: color.parse(text) });
  return (
    toCss({
      ...textOf(members),
      ...boxOf(members),
      'background-image': image && `url("${image}")`,
    }) + style
  );
}

function startTag(tag: string, element: OutlineElement, site: Site): string {
  const { cssclass, direction = '' } = element.attributes;
  const attributes = {
    class: cssclass,
    dir: DIRECTIONS.get(direction.toLowerCase()),
    ...Object.fromEntries(
      Object.entries(element.attributes).filter(([name]) => KEPT_ATTRIBUTE.test(name)),
    ),
    style: embedInCss(styleOf(element), site, folderOf(element.file.path)),
  };
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    const withoutCode = value?.replace(/%{4,}/g, '');
    return withoutCode ? attributeHtml(name, withoutCode) : [];
  });
  return `<${[tag, ...written].join(' ')}>`;
}

/** Puts a control's markup inside copies of the elements that were around it, the outermost first. */
export function surround(html: string, ancestors: OutlineElement[], site: Site): string {
  const has = (name: string): boolean => ancestors.some((element) => element.name === name);
  const inner = ancestors.reduceRight((content, element) => {
    const tag = TAG_FOR.get(element.name) ?? (CONTAINER.test(element.name) && element.name);
    if (!tag) return content;
    // A cell that had neighbors would otherwise take the whole width of its table.
    const neighbor = tag === 'td' && (element.parent?.childCount ?? 0) > 1 ? '<td></td>' : '';
    return `${startTag(tag, element, site)}${content}</${tag}>${neighbor}`;
  }, html);
  if (has('html')) return inner;
  return `<preview-html>${has('body') ? inner : `<preview-body>${inner}</preview-body>`}</preview-html>`;
}
