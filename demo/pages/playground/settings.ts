import { kebabCase, keysOf } from '../../../src/model/values/names.js';
import { OPTIONS, type OptionName } from '../../../src/model/options/options.js';
import { SAMPLE_FUNCTIONS } from './samples.js';

/** The options that differ from their defaults, each as the text that the visitor gave. */
export type Settings = Map<OptionName, string>;

const FIRST_VISIT = 'label=Observatory&orientation=horizontal';

export function defaultText(name: OptionName): string {
  const fallback = OPTIONS[name][1];
  return typeof fallback === 'object' || typeof fallback === 'function'
    ? ''
    : String(fallback ?? '');
}

export function readSettings(query: string): Settings {
  const parameters = new URLSearchParams(query || FIRST_VISIT);
  const settings: Settings = new Map();
  for (const name of keysOf(OPTIONS)) {
    const text = parameters.get(kebabCase(name));
    if (text !== null && text !== defaultText(name)) settings.set(name, text);
  }
  return settings;
}

export function toQuery(settings: Settings): string {
  const pairs = Array.from(settings, ([name, text]) => [kebabCase(name), text]);
  // An empty query would read as a first visit.
  return `?${new URLSearchParams(pairs).toString() || 'defaults'}`;
}

/** What the menu's property gets. Text that is not JSON goes as it is, for the menu to report. */
export function propertyValue(name: OptionName, text: string): unknown {
  if (!OPTIONS[name][0].propertyOnly) return text;
  try {
    return SAMPLE_FUNCTIONS[name]?.value ?? JSON.parse(text);
  } catch {
    return text;
  }
}
