/**
 * The browser build of Lit extends `HTMLElement` as it loads, and a bundle for an edge server gets
 * that build with no DOM. So it is lent a class, which `removeStandIn` takes back: other libraries
 * tell a browser by that name.
 */
const isMissing = typeof HTMLElement === 'undefined';

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It is only ever extended.
if (isMissing) Reflect.set(globalThis, 'HTMLElement', class {});

export function removeStandIn(): void {
  if (isMissing) Reflect.deleteProperty(globalThis, 'HTMLElement');
}
