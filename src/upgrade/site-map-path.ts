// A SiteMapPath is a span with one span for each step, and one for each separator between them.
import { pageMatcher } from '../model/items/current-page.js';
import { OPTED_OUT, type UpgradeOptions } from './options.js';

const CANDIDATES = 'span:has(>a[href$=_SkipLink]),span[id]:has(>span+span+span)';
const BREADCRUMB_NAME = /sitemappath|breadcrumb/i;

interface Trail {
  steps: Element[];
  separators: Element[];
}

const textOf = (element: Element): string => element.textContent.replace(/\s+/g, ' ').trim();
const isLink = (step: Element | undefined): boolean => !!step?.querySelector('a');

function trailIn(root: Element): Trail | undefined {
  const parts = [...root.children].filter(
    (child) => !child.matches('a[href$=_SkipLink],a[id$=_SkipLink]'),
  );
  if (parts.length % 2 === 0 || parts.some(({ localName }) => localName !== 'span'))
    return undefined;
  const steps = parts.filter((_, index) => index % 2 === 0);
  const separators = parts.filter((_, index) => index % 2 === 1);
  if (new Set(separators.map(textOf)).size > 1 || separators.some(isLink)) return undefined;

  // With SkipLinkText="", it is recognized only by its name, or by a last step that is no link.
  const hasSkipLink = parts.length < root.childElementCount;
  const endsInText = steps.slice(0, -1).every(isLink) && !isLink(steps.at(-1));
  const isTrail = hasSkipLink || endsInText || BREADCRUMB_NAME.test(`${root.id} ${root.className}`);
  return isTrail ? { steps, separators } : undefined;
}

/** The current page is the last step, or the first with `PathDirection="CurrentToRoot"`. */
function currentStep(steps: Element[], { URL, baseURI }: Document): Element | undefined {
  const [first, last] = [steps[0], steps.at(-1)];
  const matchPage = pageMatcher(URL, baseURI, '/');
  const likelihood = (step: Element | undefined): number =>
    isLink(step) ? matchPage(step?.querySelector('a')?.getAttribute('href') ?? '') : Infinity;
  return likelihood(first) > likelihood(last) ? first : last;
}

function upgradeTrail(root: Element, { steps, separators }: Trail, label: string): void {
  const around = root.closest('nav,[role=navigation]');
  const isLandmark = !!around && textOf(around) === textOf(root);
  if (!isLandmark && !root.role) {
    root.role = 'navigation';
    root.ariaLabel ??= root.getAttribute('data-asp-label') ?? label;
  }
  for (const separator of separators) separator.ariaHidden = 'true';
  const current = currentStep(steps, root.ownerDocument);
  const marked = current?.querySelector('a[href]') ?? current;
  if (marked && !root.querySelector('[aria-current]')) marked.ariaCurrent = 'page';
}

/** Makes each SiteMapPath in `scope` a landmark with a current page, and hides its separators from speech. */
export function upgradeSiteMapPaths(
  scope: ParentNode,
  { breadcrumbLabel = 'Breadcrumb' }: UpgradeOptions,
): void {
  for (const root of scope.querySelectorAll(CANDIDATES)) {
    const trail = !root.closest(OPTED_OUT) && trailIn(root);
    if (trail) upgradeTrail(root, trail, breadcrumbLabel);
  }
}
