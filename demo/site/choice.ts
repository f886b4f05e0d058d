import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** A row of radio buttons, drawn as one switch. */
export function choice<T extends string>(
  legend: string,
  labels: Record<T, string>,
  chosen: T,
  edit: (value: T) => void,
): TemplateResult {
  const radios = (Object.entries(labels) as [T, string][]).map(
    ([value, label]) =>
      html`<label>
        <input
          type="radio"
          name=${legend.toLowerCase()}
          value=${value}
          .checked=${live(value === chosen)}
          @change=${() => edit(value)}
        />${label}
      </label>`,
  );
  return html`<fieldset class="switch">
    <legend>${legend}</legend>
    ${radios}
  </fieldset>`;
}
