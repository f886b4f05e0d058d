import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { kebabCase } from '../../../src/model/values/names.js';
import { OPTIONS, type OptionName } from '../../../src/model/options/options.js';
import { choice } from '../../site/choice.js';
import { isChecked, valueOf } from '../../site/dom.js';
import { describe, OPTION_GROUPS } from './option-groups.js';
import { SAMPLE_FUNCTIONS, SAMPLE_OBJECTS, suggestionsFor } from './samples.js';
import { defaultText, type Settings } from './settings.js';

type Change = (name: OptionName, text: string) => void;

function input(name: OptionName, text: string, change: Change): TemplateResult {
  const [parser, fallback] = OPTIONS[name];
  const help = `${name}-help`;
  const onChange = (event: Event): void => change(name, valueOf(event));
  const checkbox = (checked: boolean, on: string, off: string): TemplateResult =>
    html`<input
      id=${name}
      aria-describedby=${help}
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => change(name, isChecked(event) ? on : off)}
    />`;

  if (typeof fallback === 'boolean') return checkbox(parser.parse(text) === true, 'true', 'false');
  if (name in SAMPLE_FUNCTIONS) return checkbox(text !== '', 'sample', '');
  if (parser.keywords) {
    return html`<select id=${name} aria-describedby=${help} @change=${onChange}>
      ${parser.keywords.map(
        (word) => html`<option .selected=${live(word === parser.parse(text))}>${word}</option>`,
      )}
    </select>`;
  }
  if (parser.propertyOnly) {
    const sample = JSON.stringify(SAMPLE_OBJECTS[name] ?? {}, null, 2);
    return html`<button class="button small" type="button" @click=${() => change(name, sample)}>
        Use a sample<span class="visually-hidden"> of ${name}</span>
      </button>
      <textarea
        id=${name}
        aria-describedby=${help}
        placeholder="JSON"
        spellcheck="false"
        .value=${text}
        @change=${onChange}
      ></textarea>`;
  }
  return html`<input
      id=${name}
      aria-describedby=${help}
      list="${name}-values"
      type=${typeof fallback === 'number' ? 'number' : 'text'}
      step="any"
      autocapitalize="off"
      spellcheck="false"
      .value=${text}
      @change=${onChange}
    />
    <datalist id="${name}-values">
      ${suggestionsFor(name).map((value) => html`<option value=${value}></option>`)}
    </datalist>`;
}

function control(name: OptionName, settings: Settings, change: Change): TemplateResult {
  const help = describe(name)
    .split('`')
    .map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
  return html`<div class="option" ?data-changed=${settings.has(name)}>
    <label for=${name}>${OPTIONS[name][0].propertyOnly ? `.${name}` : kebabCase(name)}</label>
    ${input(name, settings.get(name) ?? defaultText(name), change)}
    <p id="${name}-help">
      ${help} ${name in SAMPLE_FUNCTIONS ? 'Check to try a sample.' : nothing}
    </p>
  </div>`;
}

/** A control for each option, of the kind that its parser and default call for. One group shows. */
export function controls(
  settings: Settings,
  change: Change,
  shownGroup: string,
  showGroup: (title: string) => void,
): TemplateResult {
  const tabs = OPTION_GROUPS.map(({ title, names }): [string, string] => {
    const changed = names.filter((name) => settings.has(name)).length;
    return [title, changed ? `${title} · ${changed}` : title];
  });
  const groups = OPTION_GROUPS.map(
    ({ title, names }) =>
      html`<div class="option-group" ?hidden=${title !== shownGroup}>
        ${names.map((name) => control(name, settings, change))}
      </div>`,
  );
  return html`${choice('Group', Object.fromEntries(tabs), shownGroup, showGroup)}${groups}`;
}
