/**
 * A URL from `navigate` or `prefetch` without the app's base path, for a router that adds that itself.
 * Under `/shop`, `/shop/pricing?a` becomes `/pricing?a`. A URL that lies elsewhere stays as it is.
 */
export function withoutBase(url: string, base: string): string {
  const prefix = base.replace(/\/+$/, '');
  const rest = url.slice(prefix.length);
  const isUnderBase = url.startsWith(prefix) && /^($|[/?#])/.test(rest);
  // Two slashes would make the rest the name of a host.
  return isUnderBase ? rest.replace(/^\/*/, '/') : url;
}
