import { quote } from '../../model/errors.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import type { OutlineElement } from '../read/outline.js';
import { idOf } from '../read/tag.js';
import { descendants } from '../read/xml.js';
import type { CodeUse } from '../site/server-code.js';
import { oncePerSite } from '../site/site.js';
import type { Context } from './context.js';

/** Completes "Server code …". */
function describeUses(id: string, uses: readonly CodeUse[]): string {
  const namesOf = (kind: CodeUse['kind']): string =>
    listOf(new Set(uses.filter((use) => use.kind === kind).map(({ name }) => name)));
  const [members, lookups] = [namesOf('member'), namesOf('lookup')];
  const clauses = [
    members && `uses ${members} of ${id}`,
    lookups && `finds ${id} with ${lookups} and may change it`,
    uses.some(({ kind }) => kind === 'value') && `passes ${id} to other code`,
  ];
  return clauses.filter(Boolean).join(', and ');
}

/** Gives one note on all that the site's code does with a control. */
function noteCode(control: Control, isEmpty: boolean, { codeUsesOf, cures, note }: Context): void {
  const id = idOf(control);
  const uses = codeUsesOf(id);
  const [first] = uses;
  if (!first) {
    if (isEmpty) {
      note(control, `The menu declares no items, so they come from code. ${cures.itemsFromCode}`);
    }
    return;
  }
  const otherFiles = new Set(uses.map(({ file }) => file.name));
  otherFiles.delete(first.file.name);
  const sentences = [
    `Server code ${describeUses(id, uses)}. That code was not converted.`,
    otherFiles.size && `There is more in ${listOf(otherFiles, 4)}.`,
    isEmpty && 'The menu declares no items, so they come from code.',
    isEmpty ? cures.itemsFromCode : cures.otherCode,
  ];
  note(first, sentences.filter(Boolean).join(' '));
}

/** Who saw what an element holds, if not everyone did. */
function audienceOf({ name, attributes }: OutlineElement): string | undefined {
  if (name === 'anonymoustemplate') return 'visitors who were not signed in';
  if (name === 'loggedintemplate') return 'signed-in users';
  if (name === 'asp:rolegroup') return `users in the roles ${quote(attributes.roles ?? '')}`;
  if (name.endsWith(':spsecuritytrimmedcontrol')) return 'users with the permissions that it names';
  return undefined;
}

function noteAudience(control: Control, { ancestors, assumptions, cures, note }: Context): void {
  for (const element of ancestors.of(control)) {
    const audience = audienceOf(element);
    if (!audience) continue;
    const container = element.name.endsWith('control') ? 'SPSecurityTrimmedControl' : 'LoginView';
    assumptions.add(`Only for ${audience}.`);
    note(
      control,
      `The ${container} around this control showed it only to ${audience}, and now everyone sees it. ${cures.loginView}`,
    );
  }
}

const adaptersOf = oncePerSite((site) =>
  site
    .filesIn('App_Browsers')
    .flatMap((path) => (/\.browser$/i.test(path) && site.xml(path)) || [])
    .flatMap(descendants)
    .filter(({ name }) => name === 'adapter'),
);

/** An adapter in App_Browsers writes a control's markup in place of the control. */
function noteAdapter({ key }: Control, { site, note }: Context): void {
  for (const adapter of adaptersOf(site)) {
    const [controlType, adapterType] = ['controltype', 'adaptertype'].map(
      (name) => adapter.attributes[name]?.split(',')[0]?.trim() ?? '',
    );
    const isCustom = adapterType && !adapterType.startsWith('System.Web.');
    if (!isCustom || !controlType?.toLowerCase().endsWith(`.${key}`)) continue;
    const name = controlType.slice(-key.length);
    note(
      adapter,
      /friendly/i.test(adapterType)
        ? `The CSS Friendly adapter drew each ${name}, so the site's .AspNet-${name} rules and CssSelectorClass will not match the converted one. Rewrite them for its classes (docs/styling.md), or choose a theme.`
        : `The adapter ${quote(adapterType)} drew each ${name}, so CSS for its markup, such as .AspNet-${name} rules, may not match the converted one. Compare the preview with the old site.`,
    );
  }
}

/**
 * Notes what the server did with a control that its own markup does not show.
 *
 * @param isEmpty True for a menu that has neither items nor a data source.
 */
export function noteServerSide(control: Control, context: Context, isEmpty = false): void {
  noteCode(control, isEmpty, context);
  noteAudience(control, context);
  noteAdapter(control, context);
}
