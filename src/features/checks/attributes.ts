import type { ReactiveElement } from 'lit';
import { unknownAttributes } from '../../dom/attributes.js';
import type { Report } from '../../model/errors.js';
import { kebabCase } from '../../model/values/names.js';
import { nameMeantBy } from '../../model/values/spelling.js';

/** Reports the attributes that name a property and yet do nothing, such as `RenderingMode` or `orientaton`. */
function reportAttributes(element: ReactiveElement, report: Report): void {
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

/** Checks the element's attributes after its next update. */
export function checkAttributes(element: ReactiveElement, report: Report): void {
  const once = {
    hostUpdated(): void {
      element.removeController(once);
      reportAttributes(element, report);
    },
  };
  element.addController(once);
}
