import { runWhile } from '../../behavior/menu.js';
import { listen, type Stop } from '../../dom/events.js';
import { isElement } from '../../dom/tree.js';
import { dependsOnRoom } from '../../model/options/options.js';
import type { FeatureMenu } from '../feature.js';
import { pointIdRulesAtRoot, ROOT_ID } from './id-rules.js';

/** original.css takes the boxes of the element and its view away while the view has this. */
const NO_BOX = 'data-no-box';

/** What only a box can show, each with its value where the page has not set it. */
const UNSTYLED_BOX = {
  display: 'contents',
  position: 'static',
  float: 'none',
  width: 'auto',
  height: 'auto',
  'max-width': 'none',
  margin: '0px',
  padding: '0px',
  'border-width': '0px',
  'background-color': 'rgba(0, 0, 0, 0)',
  'background-image': 'none',
  'box-shadow': 'none',
  opacity: '1',
  'flex-grow': '0',
  order: '0',
  'grid-row-start': 'auto',
  'grid-column-start': 'auto',
};

function hasBoxStyles(element: Element): boolean {
  const style = getComputedStyle(element);
  return Object.entries(UNSTYLED_BOX).some(
    ([name, value]) => style.getPropertyValue(name) !== value,
  );
}

/** True when text or an inline element stands before the element, on the line that it would start on. */
function followsInlineContent({ previousSibling, parentElement }: Element): boolean {
  for (let node = previousSibling; node; node = node.previousSibling) {
    if (node.nodeType === Node.TEXT_NODE && node.textContent?.trim()) return true;
    if (!isElement(node)) continue;
    const { display, float, position } = getComputedStyle(node);
    const isInFlow = display !== 'none' && float === 'none' && !/absolute|fixed/.test(position);
    if (isInFlow) return /inline|contents/.test(display);
  }
  const isInInline = !!parentElement && getComputedStyle(parentElement).display === 'inline';
  return isInInline && followsInlineContent(parentElement);
}

/** True when a block around the root would take it off the line that it shares. */
function sharesLine(root: Element, menu: Element): boolean {
  const { display, float } = getComputedStyle(root);
  return display.startsWith('inline') || (float !== 'none' && followsInlineContent(menu));
}

/**
 * The control had nothing around its root. So the root takes the rules for the menu's id, and the
 * element gives up its box where that would break a line, unless the page styles that box.
 */
export function controlRootBox(menu: FeatureMenu): undefined {
  const { element, state, view } = menu;

  function isActive(): boolean {
    const { options } = state.outline;
    return options.theme === 'original' && !dependsOnRoom(options) && !options.collapseBelow;
  }

  function start(): Stop[] {
    const root = view.element.querySelector('[data-part~=root]');
    if (!root) return [];
    const apply = (): void => {
      if (element.id) {
        root.setAttribute(ROOT_ID, element.id);
        pointIdRulesAtRoot(element);
      }
      // Only an element with no box reports its size as the page wrote it.
      if (view.element.toggleAttribute(NO_BOX, sharesLine(root, element))) {
        view.element.toggleAttribute(NO_BOX, !hasBoxStyles(element));
      }
    };
    const onLoad = ({ target }: Event): void => {
      if (isElement(target) && target.matches('link,style')) apply();
    };
    const attributes = new MutationObserver(apply);
    attributes.observe(element, { attributeFilter: ['id', 'class', 'style', 'hidden'] });
    apply();
    return [
      listen(element.getRootNode(), 'load', onLoad, { capture: true }),
      () => {
        attributes.disconnect();
        root.removeAttribute(ROOT_ID);
        view.element.removeAttribute(NO_BOX);
      },
    ];
  }

  runWhile(menu, () => isActive() && state.outline, start);
}
