import type { MenuNode } from '../model/node.js';
import type { Outline } from '../model/outline.js';
import type { Look } from '../model/style-cascade.js';
import { classNames, type Attributes } from './attributes.js';
import { arrowOf, arrowTitle } from './images.js';
import { idOf, popOutIdOf, roleOf, type Scene } from './scene.js';

/** In disclosure navigation, a parent that acts has a second control to open it. */
export function hasToggle(outline: Outline, node: MenuNode): boolean {
  return !outline.isMenubar && outline.hasPopOut(node) && outline.acts(node);
}

export function isButton(outline: Outline, node: MenuNode): boolean {
  return !outline.isMenubar && (outline.acts(node) ? !node.url : outline.hasPopOut(node));
}

export function disabledAttributes({ options }: Outline): Attributes {
  return options.renderingCompatibility < 4
    ? { disabled: 'disabled' }
    : { class: options.disabledCssClass };
}

export function lookOf(scene: Scene, node: MenuNode): Look {
  const { state, outline, isTable } = scene;
  const role = roleOf(scene, node);
  role.isSelected = node === state.selection.node;
  role.isHighlighted = state.isHighlighted(node) && (outline.acts(node) || outline.hasPopOut(node));
  const isIndented = !role.isDynamic && role.level > 1;
  const usualIndent = isTable ? '16px' : outline.isHorizontal ? '' : '1em';
  const indent = isIndented ? String(outline.options.staticSubMenuIndent) || usualIndent : '';
  return scene.cascade.item(role, indent);
}

function expansionAttributes(scene: Scene, node: MenuNode): Attributes {
  const isOpen = scene.state.open.includes(node);
  return { 'aria-expanded': String(isOpen), 'aria-controls': isOpen && popOutIdOf(scene, node) };
}

function roleAttributes({ outline, state }: Scene, node: MenuNode): Attributes {
  const { menuTabIndex } = outline.options;
  const checked = node.isCheckable && String(state.selection.isChecked(node));
  if (outline.isMenubar) {
    return {
      role: `menuitem${checked ? String(node.fields.type) : ''}`,
      tabindex: node === state.tabStop ? menuTabIndex : -1,
      'aria-checked': checked,
      'aria-haspopup': outline.hasPopOut(node) && 'menu',
    };
  }
  const isNative = outline.acts(node) || outline.hasPopOut(node);
  return {
    role: !isNative && (node.url ? 'link' : 'button'),
    tabindex: menuTabIndex,
    'aria-pressed': !node.url && checked,
  };
}

/** All the attributes of an item's link or button, for the state as it is now. */
export function itemAttributes(scene: Scene, node: MenuNode, look: Look): Attributes {
  const { state, outline } = scene;
  const { options, tree } = outline;
  const { fields } = node;
  const selected = state.selection.node;
  const acts = outline.acts(node);
  const opens = outline.hasPopOut(node);
  const href = (acts && node.url) || undefined;
  const disabled = outline.isDisabled(node) ? disabledAttributes(outline) : undefined;
  // The item's table has the classes too, and a border or a relative font size would double.
  const undoubling = scene.isTable && look.classes ? 'border-style:none;font-size:1em;' : '';

  return {
    ...roleAttributes(scene, node),
    ...(opens && !hasToggle(outline, node) && expansionAttributes(scene, node)),
    ...scene.styled(undoubling + look.css),
    'data-part': 'item',
    'data-check': node.isCheckable && fields.type,
    id: opens && idOf(scene, node),
    class: classNames(
      arrowOf(outline, node) && 'popout',
      `level${outline.levelOf(node)}`,
      outline.ownerOf(node) ? 'dynamic' : 'static',
      look.classes,
      fields.cssClass,
      node === selected && 'selected',
      outline.leadsTo(node, selected) && 'child-selected',
      state.isHighlighted(node) && 'highlighted',
      disabled?.class as string | undefined,
    ),
    href,
    target: href && ((fields.target ?? options.target) || undefined),
    rel: href && fields.rel,
    title:
      fields.toolTip ||
      (outline.leadsTo(node, tree.current) && (options.currentBranchText || false)),
    accesskey: outline.accessKeyOf(node),
    disabled: disabled?.disabled,
    'aria-label': !node.text && !fields.content && (fields.toolTip || node.value || false),
    'aria-disabled': !acts && !opens && 'true',
    'aria-current': tree.current
      ? node === tree.current && 'page'
      : node === selected && !href && 'true',
    'aria-keyshortcuts': node.shortcut?.join('+'),
  };
}

export function toggleAttributes(scene: Scene, node: MenuNode): Attributes {
  return {
    ...expansionAttributes(scene, node),
    ...scene.styled(scene.cascade.toggle(roleOf(scene, node))),
    'aria-label': arrowTitle(scene.outline, node) || node.text,
    tabindex: scene.outline.options.menuTabIndex,
  };
}
