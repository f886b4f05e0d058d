import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { contrast } from '../../../src/convert/contrast.js';
import { choice } from '../../site/choice.js';
import { isChecked, valueOf } from '../../site/dom.js';
import { gradientCss, HALFWAY, type Gradient, type Stop } from './gradient.js';

type Edit<T> = (changes: Partial<T>) => void;

const MIN_STOPS = 2;
/** What WCAG asks of body text. */
const MINIMUM_CONTRAST = 4.5;

function slider(
  label: string,
  value: number,
  [min, max, unit]: [number, number, string],
  edit: (value: number) => void,
): TemplateResult {
  return html`<label class="field grow">
    <span>${label} <small aria-hidden="true">${value}${unit}</small></span>
    <input
      type="range"
      name=${label.toLowerCase()}
      min=${min}
      max=${max}
      .value=${live(String(value))}
      @input=${(event: Event) => edit(Number(valueOf(event)))}
    />
  </label>`;
}

function colorWell(label: string, value: string, edit: (color: string) => void): TemplateResult {
  return html`<label class="field">
    ${label}
    <input type="color" .value=${live(value)} @input=${(event: Event) => edit(valueOf(event))} />
  </label>`;
}

export function checkbox(label: string, on: boolean, edit: (on: boolean) => void): TemplateResult {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(on)}
      @change=${(event: Event) => edit(isChecked(event))}
    />
    ${label}
  </label>`;
}

function stopRow(gradient: Gradient, stop: Stop, edit: Edit<Gradient>): TemplateResult {
  const { stops, textColor } = gradient;
  const name = `Stop ${stops.indexOf(stop) + 1}`;
  const editStop: Edit<Stop> = (changes) =>
    edit({ stops: stops.map((other) => (other === stop ? { ...stop, ...changes } : other)) });
  const ratio = contrast(textColor, stop.color);
  const isLow = ratio < MINIMUM_CONTRAST;
  const hasNext = stops.some((other) => other.position > stop.position);
  return html`<div class="stop" role="group" aria-label=${name}>
    ${colorWell('Color', stop.color, (color) => editStop({ color }))}
    ${slider('Position', stop.position, [0, 100, '%'], (position) => editStop({ position }))}
    ${
      hasNext
        ? slider('Midpoint', stop.midpoint, [5, 95, '%'], (midpoint) => editStop({ midpoint }))
        : html`<span></span>`
    }
    <span class="badge ${isLow ? 'warning' : ''}" title="Contrast with the text">
      ${isLow ? 'Low ' : nothing}${(Math.floor(ratio * 10) / 10).toFixed(1)}:1
    </span>
    <button
      class="icon-button"
      type="button"
      aria-label="Remove ${name}"
      ?disabled=${stops.length <= MIN_STOPS}
      @click=${() => edit({ stops: stops.filter((other) => other !== stop) })}
    >
      ×
    </button>
  </div>`;
}

/** Adds a stop at the end, and spaces them all evenly. */
function withOneMore(stops: Stop[]): Stop[] {
  const ordered = stops.toSorted((a, b) => a.position - b.position);
  const added = { color: ordered[0]?.color ?? '#000000', position: 100, midpoint: HALFWAY };
  return [...ordered, added].map((stop, index) => ({
    ...stop,
    position: Math.round((index * 100) / stops.length),
  }));
}

export function gradientForm(gradient: Gradient, edit: Edit<Gradient>): TemplateResult {
  const shapes = { linear: 'Linear', radial: 'Radial' };
  return html`<div
      class="ramp"
      style="background: ${gradientCss(gradient)}; color: ${gradient.textColor}"
    >
      Aa
    </div>
    <div class="switches">
      ${choice('Shape', shapes, gradient.shape, (shape) => edit({ shape }))}
      ${
        gradient.shape === 'linear'
          ? slider('Angle', gradient.angle, [0, 360, '°'], (angle) => edit({ angle }))
          : slider('Center', gradient.center, [0, 100, '%'], (center) => edit({ center }))
      }
      ${colorWell('Text', gradient.textColor, (textColor) => edit({ textColor }))}
    </div>
    <div class="switches">
      ${checkbox('Mirror in RTL', gradient.mirrors, (mirrors) => edit({ mirrors }))}
      ${checkbox('Repeat', gradient.repeats, (repeats) => edit({ repeats }))}
      ${
        gradient.repeats
          ? slider('Every', gradient.period, [4, 120, 'px'], (period) => edit({ period }))
          : nothing
      }
    </div>
    ${gradient.stops.map((stop) => stopRow(gradient, stop, edit))}
    <button
      class="button small"
      type="button"
      @click=${() => edit({ stops: withOneMore(gradient.stops) })}
    >
      Add a stop
    </button>`;
}
