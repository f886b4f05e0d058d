import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';
import type { Look } from '../model/styles/style-cascade.js';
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

/** Before version 4, Web Forms marked what is disabled with an attribute instead. */
export function disabledClass({ options }: Outline): string | false {
  return options.renderingCompatibility >= 4 && options.disabledCssClass;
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

function classOf({ state, outline }: Scene, node: MenuNode, look: Look): string | undefined {
  const selected = state.selection.node;
  return classNames(
    arrowOf(outline, node) && 'popout',
    `level${outline.levelOf(node)} ${outline.ownerOf(node) ? 'dynamic' : 'static'}`,
    look.classes,
    node.fields.cssClass,
    node === selected && 'selected',
    outline.leadsTo(node, selected) && 'child-selected',
    state.isHighlighted(node) && 'highlighted',
    outline.isDisabled(node) && disabledClass(outline),
  );
}

function addExpansion(attributes: Attributes, scene: Scene, node: MenuNode): void {
  const isOpen = scene.state.open.includes(node);
  attributes['aria-expanded'] = String(isOpen);
  attributes['aria-controls'] = isOpen && popOutIdOf(scene, node);
}

/** Each attribute is added only where it applies: most rows of a long list need four. */
export function itemAttributes(scene: Scene, node: MenuNode, look: Look): Attributes {
  const { state, outline } = scene;
  const { options, isMenubar, tree } = outline;
  const { fields, isCheckable } = node;
  const acts = outline.acts(node);
  const opens = outline.hasPopOut(node);
  const isTabStop = !isMenubar || (!outline.ownerOf(node) && node === state.tabStop);
  const attributes: Attributes = {
    class: classOf(scene, node, look),
    role: isMenubar && (isCheckable ? `menuitem${String(fields.type)}` : 'menuitem'),
    tabindex: isTabStop ? options.menuTabIndex : -1,
    href: acts && (node.url || undefined),
  };
  const add = (name: string, value: string | false | undefined): void => {
    if (value) attributes[name] = value;
  };

  if (attributes.href) {
    add('target', fields.target ?? options.target);
    add('rel', fields.rel);
  }
  if (opens) {
    add('id', idOf(scene, node));
    add('aria-haspopup', isMenubar && 'menu');
    if (!hasToggle(outline, node)) addExpansion(attributes, scene, node);
  } else if (!acts) {
    add('role', !isMenubar && (node.url ? 'link' : 'button'));
    add('aria-disabled', 'true');
    add('disabled', outline.isDisabled(node) && options.renderingCompatibility < 4 && 'disabled');
  }
  if (isCheckable) {
    add('data-check', fields.type);
    const checked = String(state.selection.isChecked(node));
    add(isMenubar ? 'aria-checked' : 'aria-pressed', (isMenubar || !node.url) && checked);
  }
  if (tree.current) add('aria-current', node === tree.current && 'page');
  else add('aria-current', node === state.selection.node && !node.url && 'true');
  add(
    'title',
    fields.toolTip || (outline.leadsTo(node, tree.current) && options.currentBranchText),
  );
  add('accesskey', outline.accessKeyOf(node));
  add('aria-label', !node.text && !fields.content && (fields.toolTip || node.value));
  add('aria-keyshortcuts', node.shortcut?.join('+'));

  // The item's table has the classes too, and a border or a relative font size would double.
  const css =
    scene.isTable && look.classes ? `border-style:none;font-size:1em;${look.css}` : look.css;
  return css ? { ...attributes, ...scene.styled(css) } : attributes;
}

export function toggleAttributes(scene: Scene, node: MenuNode): Attributes {
  const attributes = {
    ...scene.styled(scene.cascade.toggle(roleOf(scene, node))),
    'aria-label': arrowTitle(scene.outline, node) || node.text,
    tabindex: scene.outline.options.menuTabIndex,
  };
  addExpansion(attributes, scene, node);
  return attributes;
}
