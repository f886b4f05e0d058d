import { escapeAttribute, escapeText } from 'entities/escape';
import { Parser } from 'htmlparser2';
import { isScriptUrl } from '../../model/values/urls.js';

export type Attributes = Record<string, string>;

/** An element to write in place of another, with safe HTML that goes before its children. */
export interface Replacement {
  name: string;
  attributes: Attributes;
  html?: string;
  /** True to write its content alone. */
  isUnwrapped?: boolean;
}

export interface HtmlRules {
  /** Offered each element first. */
  replace?(name: string, attributes: Attributes): Replacement;
  /** Turns escaped text into HTML. */
  fill?(escaped: string): string;
}

export interface SafeHtml {
  html: string;
  /** What a reader sees of it, or else what its images say. */
  text: string;
  /** The elements that were kept, in order. */
  elements: Replacement[];
  /** What was taken out, such as `<script>` or `onclick`. */
  removed: Set<string>;
}

const words = (list: string): Set<string> => new Set(list.split(' '));

/** What may stand inside a link. None of these runs script or changes how its content is parsed. */
const ALLOWED = words(
  'abbr b bdi bdo big br center cite code dd del div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ins ' +
    'kbd label li mark nobr ol p q s small span strike strong sub sup table tbody td th thead time ' +
    'tr tt u ul wbr svg g path circle ellipse line polygon polyline rect use',
);
const VOID = words('br hr img wbr');
const BREAKS_LINE = words('br div hr li p td');
const NOT_FOR_READING = words('script style iframe object noscript template textarea title');
const MAX_NESTING = 64;

export function attributeHtml(name: string, value: string): string {
  return `${name}="${escapeAttribute(value).replaceAll('<', '&lt;')}"`;
}

function isSafe(element: string, name: string, value: string): boolean {
  if (!/^[a-z][\w:-]*$/.test(name) || name.startsWith('on')) return false;
  if (element === 'img' && name === 'src' && /^data:image\//i.test(value)) return true;
  return !/(^src|href|^background)$/.test(name) || !isScriptUrl(value);
}

/** Writes HTML again from an allowlist. The result is balanced, and holds nothing that runs. */
export function safeHtml(source: string, rules: HtmlRules = {}): SafeHtml {
  const result: SafeHtml = { html: '', text: '', elements: [], removed: new Set() };
  const endTags: string[] = [];
  let unreadFrom = Infinity;
  let description = '';

  function open(name: string, attributes: Attributes): string {
    const element = rules.replace?.(name, attributes) ?? { name, attributes };
    if (NOT_FOR_READING.has(element.name)) unreadFrom = endTags.length;
    if (!ALLOWED.has(element.name)) {
      result.removed.add(`<${name.slice(0, 60)}>`);
      return '';
    }
    if (element.isUnwrapped) {
      result.html += element.html ?? '';
      return '';
    }
    result.html += `<${element.name}`;
    for (const [attribute, value] of Object.entries(element.attributes)) {
      if (isSafe(element.name, attribute, value))
        result.html += ` ${attributeHtml(attribute, value)}`;
      else result.removed.add(attribute.slice(0, 60));
    }
    result.html += `>${element.html ?? ''}`;
    result.elements.push(element);
    if (BREAKS_LINE.has(element.name)) result.text += ' ';
    description ||= element.attributes.alt || element.attributes.title || '';
    return VOID.has(element.name) ? '' : `</${element.name}>`;
  }

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        endTags.push(endTags.length > unreadFrom ? '' : open(name, attributes));
        if (endTags.length < MAX_NESTING) return;
        result.removed.add(`all past ${MAX_NESTING} nested elements`);
        parser.pause();
      },
      onclosetag() {
        result.html += endTags.pop() ?? '';
        if (endTags.length <= unreadFrom) unreadFrom = Infinity;
      },
      ontext(text) {
        if (endTags.length > unreadFrom) return;
        const escaped = escapeText(text.replace(/[ \t\r\n]+/g, ' '));
        result.html += rules.fill?.(escaped) ?? escaped;
        result.text += text;
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(source);

  result.html = (result.html + endTags.reverse().join('')).trim();
  result.text = result.text.replace(/\s+/g, ' ').trim() || description;
  return result;
}

/** True when a browser would have found tags in the text, which Web Forms wrote out unescaped. */
export function hasTags(text: string): boolean {
  return /<[a-z/!]/i.test(text) && text.includes('>');
}
