import type { ReactiveElement } from 'lit';
import { unknownAttributes } from '../../dom/attributes.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { kebabCase } from '../../model/values/names.js';
import { nameMeantBy } from '../../model/values/spelling.js';
import { defineFeature, type FeatureMenu } from '../feature.js';
import { checkTheme } from './theme.js';

/** Reports the attributes that name a property and yet do nothing, such as `RenderingMode` or `orientaton`. */
function checkAttributes({ element, report }: FeatureMenu): void {
  const { observedAttributes, elementProperties } = element.constructor as typeof ReactiveElement;
  const properties = [...elementProperties.keys()].map(String);
  for (const name of unknownAttributes(element, observedAttributes)) {
    // A framework's server writes objects this way, and assigns them in the browser.
    if (element.getAttribute(name)?.startsWith('[object')) continue;
    const property = nameMeantBy(name, properties);
    if (!property) continue;
    const meant = kebabCase(property);
    const cure = observedAttributes.includes(meant) ? `"${meant}"` : `the property ${property}`;
    report('invalid-option', `<${element.localName}> has no attribute "${name}". Use ${cure}.`);
  }
}

export default defineFeature('checks', {
  controller(menu) {
    const once = {
      hostUpdated(): void {
        menu.host.removeController(once);
        checkAttributes(menu);
      },
    };
    menu.host.addController(once);
    if (hasLayout) checkTheme(menu);
  },
});
