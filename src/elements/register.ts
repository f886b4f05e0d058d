/** When the library is loaded twice, both copies export the classes that came first. */
export function register<T extends CustomElementConstructor>(name: string, element: T): T {
  const { customElements: registry } = globalThis as Partial<typeof globalThis>;
  if (!registry?.get(name)) registry?.define(name, element);
  return (registry?.get(name) as T | undefined) ?? element;
}
