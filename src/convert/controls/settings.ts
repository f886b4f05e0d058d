import { quote } from '../../model/errors.js';
import type { Control } from '../read/control.js';
import { attributeOf, type Attribute, type Tag } from '../read/tag.js';
import type { Context } from './context.js';

/** An attribute, or a resource that stands for one, with its expression worked out. */
export interface Setting extends Attribute {
  /** For an expression whose value is unknown: a few words that tell it from others. */
  placeholder?: string;
}

/** Attributes that mean something to a server only, so that nothing is lost with them. */
const SERVER_ONLY =
  /^(runat|id|skinid|enabletheming|enableviewstate|viewstatemode|clientidmode|validaterequestmode|meta:\w+|xmlns(:\w+)?)$/;

function evaluate(attribute: Attribute, { resources, cures, note }: Context): Setting {
  const written = attribute.value.trim();
  const inner = written.startsWith('<%') && written.endsWith('%>') ? written.slice(2, -2) : '';
  const [, kind, code = ''] = /^\s*([$#=:]*)(.*)/s.exec(inner) ?? [];
  const resolved = /^\s*(?:\w+\.)?Resolve(?:Client)?Url\(\s*"([^"]*)"\s*\)\s*$/i.exec(code)?.[1];
  if (resolved) return { ...attribute, value: resolved, hasCode: false };

  const reference = kind === '$' && /^\s*resources\s*:(.*)/is.exec(code)?.[1];
  if (reference) {
    const [key = '', className] = reference
      .split(',')
      .map((part) => part.trim())
      .reverse();
    const value = resources.text(key, className);
    if (value !== undefined) return { ...attribute, value, hasCode: false };
    note(
      attribute,
      `${attribute.name} is the resource ${quote(key)}, which was not found in ${resources.pathOf(className)}.resx. Convert the page inside its site, or fill in the value.`,
    );
    return { ...attribute, placeholder: key };
  }
  note(
    attribute,
    `${attribute.name} is the server expression ${written.replace(/\s+/g, ' ').slice(0, 120)}. ${cures.expression}`,
  );
  return { ...attribute, placeholder: code.trim() || written };
}

function localized(tag: Pick<Tag, 'attributes'>, { resources, note }: Context): Attribute[] {
  const key = attributeOf(tag, 'meta:resourcekey');
  if (!key || attributeOf(tag, 'meta:localize')?.value.toLowerCase() === 'false') return [];
  const entries = resources.propertiesOf(key.value.trim());
  if (!entries.length && !resources.hasLocalFile) {
    note(
      key,
      `The resource key ${quote(key.value)} needs ${resources.localPath}.resx, which was not found, so the values in the markup were kept. Convert the page inside its site.`,
    );
  }
  return entries.map((entry) => ({ ...entry, key: entry.name.toLowerCase(), hasCode: false }));
}

/** A tag's settings. One that has a `placeholder` has been noted, and has no value to use. */
export function settingsOf(tag: Tag, context: Context): Setting[] {
  const attributes = new Map<string, Attribute>();
  const written = tag.attributes;
  for (const attribute of written) {
    if (attributes.has(attribute.key)) {
      context.note(
        attribute,
        `${attribute.name} is set twice, and this one was left out. Keep the one you mean.`,
      );
    } else if (!SERVER_ONLY.test(attribute.key)) attributes.set(attribute.key, attribute);
  }
  for (const entry of localized({ attributes: written }, context)) {
    // The text comes from the resource file, but a relative URL still starts from the page.
    const { file, offset } = attributes.get(entry.key) ?? tag;
    attributes.set(entry.key, { ...entry, file, offset });
  }
  return Array.from(attributes.values(), (each) => (each.hasCode ? evaluate(each, context) : each));
}

/** The settings whose values are known. */
export function knownSettingsOf(tag: Tag, context: Context): Setting[] {
  return settingsOf(tag, context).filter(({ placeholder }) => placeholder === undefined);
}

export function noteUnknownSetting(setting: Setting, tag: Tag, { cures, note }: Context): void {
  const { name, key, value } = setting;
  note(
    setting,
    key.startsWith('on')
      ? `The handler ${name}=${quote(value)} was left out. ${cures.otherHandler}`
      : `${name}=${quote(value)} on <${tag.name.slice(0, 60)}> has no counterpart, and was left out. If you rely on it, add it by hand.`,
  );
}

/** Offers each child to `take`, and notes those that it refuses and any text between them. */
export function takeChildren(
  parent: Control,
  { note }: Context,
  take: (child: Control) => boolean = () => false,
): void {
  const leftOut = `has no meaning inside <${parent.name.slice(0, 60)}>, and was left out. Check what it did.`;
  for (const stray of parent.strayText) note(stray, `${quote(stray.text)} ${leftOut}`);
  for (const child of parent.children) if (!take(child)) note(child, `<${child.name}> ${leftOut}`);
}

/** The children of a collection such as `<Items>`, which have keys that match `kind`. */
export function membersOf(collection: Control, kind: RegExp, context: Context): Control[] {
  for (const setting of knownSettingsOf(collection, context)) {
    noteUnknownSetting(setting, collection, context);
  }
  takeChildren(collection, context, ({ key }) => kind.test(key));
  return collection.children.filter(({ key }) => kind.test(key));
}
