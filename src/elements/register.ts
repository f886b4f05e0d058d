/** When the library is loaded twice, both copies export the classes that came first. */
export function register<T extends CustomElementConstructor>(name: string, element: T): T {
  if (typeof customElements === 'undefined') return element;
  if (!customElements.get(name)) customElements.define(name, element);
  return customElements.get(name) as T;
}
