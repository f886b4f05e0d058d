import { quote } from '../../model/errors.js';
import type { Control } from '../read/control.js';
import type { Context } from './context.js';
import { knownSettingsOf, noteUnknownSetting } from './settings.js';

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
