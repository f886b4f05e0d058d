import type { MenuNode } from '../items/node.js';
import type { MenuTree } from '../items/tree.js';
import type { PageOptions } from '../options/menu-options.js';
import { linkOf } from '../rows/describe-row.js';
import type { Link } from '../rows/row.js';
import type { BreadcrumbOptions } from './options.js';

/** The items from the top down to the current page. */
export interface Trail {
  nodes: MenuNode[];
  currentMark: MenuTree['currentMark'];
}

/** All that it takes to draw one item of a trail. */
export interface Step {
  node: MenuNode;
  kind: 'root' | 'parent' | 'current';
  text: string;
  link?: Link;
  toolTip?: string;
  currentMark?: Trail['currentMark'];
  isShown: boolean;
  /** The text after it. Undefined stands for the theme's arrow, and an empty text for nothing. */
  separator: string | undefined;
}

export function trailOf({ current, currentMark }: MenuTree): Trail {
  return { nodes: current?.lineage ?? [], currentMark };
}

/** The steps in the order in which they show. `reading` is what the items were read with. */
export function describeSteps(
  { nodes, currentMark }: Trail,
  options: BreadcrumbOptions,
  reading: PageOptions,
): Step[] {
  const { parentLevelsDisplayed: levels, renderCurrentNodeAsLink, showToolTips } = options;
  const separator = options.pathSeparator ?? (options.theme === 'original' ? ' > ' : undefined);
  const steps = nodes.map((node, index): Step => {
    const distance = nodes.length - 1 - index;
    const { toolTip, hidden } = node.fields;
    // A section is another page than this one, so it stays a link.
    const isLink = distance > 0 || renderCurrentNodeAsLink || currentMark !== 'page';
    const parentKind = index ? 'parent' : 'root';
    return {
      node,
      kind: distance ? parentKind : 'current',
      text: node.text || toolTip || node.value,
      link: isLink && !node.disabled ? linkOf(node, reading) : undefined,
      toolTip: (isLink && showToolTips && toolTip) || undefined,
      currentMark: distance ? undefined : currentMark,
      isShown: !hidden && (levels < 0 || distance <= levels),
      separator,
    };
  });
  if (options.pathDirection === 'current-to-root') steps.reverse();
  const last = steps.findLast(({ isShown }) => isShown);
  if (last) last.separator = '';
  return steps;
}

/** The attributes of the element that holds a step's text. */
export function stepAttributes(step: Step): Record<string, string | undefined> {
  const { link, toolTip, currentMark } = step;
  return {
    ...link?.attributes,
    'data-part': 'node',
    href: link?.url,
    target: link?.target,
    rel: link?.rel,
    title: toolTip,
    'aria-current': currentMark,
  };
}
