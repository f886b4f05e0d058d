import optionsSource from '../../../src/model/options/menu-options.ts?raw';
import { keysOf } from '../../../src/model/values/names.js';
import { OPTIONS, type OptionName } from '../../../src/model/options/options.js';

export interface OptionGroup {
  title: string;
  names: OptionName[];
}

/** A group runs from its first option to the next group's, so a new option needs no entry. */
const GROUP_STARTS: Partial<Record<OptionName, string>> = {
  label: 'Layout',
  openOn: 'Behavior',
  target: 'Links',
  theme: 'Look',
  staticItemFormatString: 'Content',
  staticEnableDefaultPopOutImage: 'Images',
  skipLinkText: 'Texts',
  src: 'Data',
};

export const OPTION_GROUPS: OptionGroup[] = [];
for (const name of keysOf(OPTIONS)) {
  const title = GROUP_STARTS[name];
  if (title || !OPTION_GROUPS.length) OPTION_GROUPS.push({ title: title ?? 'General', names: [] });
  OPTION_GROUPS.at(-1)?.names.push(name);
}

/** The option's own documentation comment. */
export function describe(name: OptionName): string {
  const comment = new RegExp(String.raw`/\*\*((?:(?!\*/)[^])*)\*/\s*${name}:`).exec(optionsSource);
  return comment?.[1]?.replace(/\s*\n\s*\*/g, '').trim() ?? '';
}
