import { quote, type Report } from '../errors.js';

/** Further attributes for a link. True gives an empty one, and false leaves one out. */
export type LinkAttributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** What the menu sets itself, with the field to use in its place where there is one. */
const RESERVED = new Map([
  ...Object.entries({
    href: 'navigateUrl',
    target: 'target',
    rel: 'rel',
    title: 'toolTip',
    class: 'cssClass',
    style: 'cssClass',
    accesskey: 'accessKey',
    hidden: 'hidden',
    disabled: 'disabled',
    'aria-disabled': 'disabled',
    'aria-checked': 'checked',
    'aria-pressed': 'checked',
    'aria-keyshortcuts': 'shortcut',
  }),
  ...[
    ...['id', 'role', 'tabindex', 'popover', 'is'],
    ...['aria-expanded', 'aria-haspopup', 'aria-controls', 'aria-current', 'aria-hidden'],
    ...['aria-posinset', 'aria-setsize', 'data-part', 'data-rich', 'data-check', 'data-across'],
  ].map((name) => [name, ''] as const),
]);

export function isSetByMenu(name: string): boolean {
  return RESERVED.has(name) || name.startsWith('data-asp-');
}

function objectionTo(name: string, value: unknown): string | undefined {
  if (!/^[a-z_][\w.:-]*$/.test(name)) return 'That is no name for an attribute';
  if (name.startsWith('on')) return 'It would run script. Use onClick, or listen on the menu';
  if (isSetByMenu(name)) {
    const field = RESERVED.get(name);
    return field ? `Use the field ${field}` : 'The menu sets it itself';
  }
  const isText = ['string', 'number', 'boolean'].includes(typeof value);
  return isText ? undefined : `Its value is ${quote(value)}. Use text`;
}

/** The attributes that an item's link may have, as text. */
export function admitAttributes(
  given: LinkAttributes,
  itemText: string,
  report: Report,
): Record<string, string> {
  const admitted: Record<string, string> = {};
  for (const [written, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === false) continue;
    const name = written.toLowerCase();
    const objection = objectionTo(name, value);
    if (objection) {
      const subject = `The link of ${quote(itemText)} cannot have the attribute ${quote(written)}`;
      report('invalid-item', `${subject}. ${objection}.`);
    } else
      admitted[name] = value === true ? (name.startsWith('aria-') ? 'true' : '') : String(value);
  }
  return admitted;
}
