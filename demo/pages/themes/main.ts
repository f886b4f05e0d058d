import { html, nothing, render } from 'lit';
import { choice } from '../../site/choice.js';
import type { CodeBlock } from '../../site/code-block.js';
import { required } from '../../site/dom.js';
import '../../site/site.js';
import { checkbox, gradientForm } from './gradient-form.js';
import type { Gradient } from './gradient.js';
import { designCss, startingGradient, SURFACES, type Design, type Surface } from './surfaces.js';

const design: Design = {
  bar: startingGradient('bar'),
  hover: startingGradient('hover'),
  selected: startingGradient('selected'),
};
let surface: Surface = 'bar';

// The preview is styled by the very text that the visitor copies.
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

function pick(picked: Surface): void {
  surface = picked;
  show();
}

function paint(gradient: Gradient | undefined): void {
  design[surface] = gradient;
  show();
}

function show(): void {
  const gradient = design[surface];
  const css = designCss(design);
  sheet.replaceSync(css);
  required<CodeBlock>('#gradient-css').code = css;
  render(
    html`<div class="gradient-form">
      ${choice('Surface', SURFACES, surface, pick)}
      ${checkbox('Give this surface a gradient', Boolean(gradient), (on) =>
        paint(on ? startingGradient(surface) : undefined),
      )}
      ${gradient ? gradientForm(gradient, (changes) => paint({ ...gradient, ...changes })) : nothing}
    </div>`,
    required('#gradient-controls'),
  );
}

show();
