import type { ItemTemplate } from '../items/item.js';
import type { MenuNode } from '../items/node.js';
import type { PageOptions } from '../options/menu-options.js';
import type { MenuState } from '../state/menu-state.js';
import type { Outline } from '../state/outline.js';
import { format } from '../values/format.js';
import { resolveUrl } from '../values/urls.js';
import { annotationsOf } from './annotations.js';
import { listingOf } from './lists.js';
import type { Arrow, Link, Row } from './row.js';

/** The options that come as a static and a dynamic twin. */
interface LevelOptions {
  formatString: string;
  template: ItemTemplate | undefined;
  arrowUrl: string;
  hasDefaultArrow: boolean;
  arrowFormatString: string;
  separatorBefore: string;
  separatorAfter: string;
}

function levelOptionsOf(options: PageOptions, kind: 'static' | 'dynamic'): LevelOptions {
  return {
    formatString: options[`${kind}ItemFormatString`],
    template: options[`${kind}ItemTemplate`],
    arrowUrl: options[`${kind}PopOutImageUrl`],
    hasDefaultArrow: options[`${kind}EnableDefaultPopOutImage`],
    arrowFormatString: options[`${kind}PopOutImageTextFormatString`],
    separatorBefore: options[`${kind}TopSeparatorImageUrl`],
    separatorAfter: options[`${kind}BottomSeparatorImageUrl`],
  };
}

/** Turns nodes into rows, as they stand in an outline and a state. */
export class RowDescriber {
  readonly #static: LevelOptions;
  readonly #dynamic: LevelOptions;
  readonly #pushed?: MenuNode;

  constructor(
    private readonly state: MenuState,
    private readonly outline: Outline = state.outline,
  ) {
    this.#static = levelOptionsOf(outline.options, 'static');
    this.#dynamic = levelOptionsOf(outline.options, 'dynamic');
    // A trial bar is measured as it lies, with no room spent on pushing.
    const isTrial = outline.fit.kept === Infinity;
    if (!isTrial) this.#pushed = outline.bar.find((node) => node.fields.align === 'end');
  }

  describe(node: MenuNode): Row {
    const { state, outline } = this;
    const { options, pattern, tree } = outline;
    const { fields } = node;
    const isDynamic = !!outline.ownerOf(node);
    const level = isDynamic ? this.#dynamic : this.#static;
    const acts = outline.acts(node);
    const opens = outline.hasPopOut(node);
    const control = pattern.controlOf(outline, node);
    const place = outline.positionOf(node);
    const selected = state.selection.node;
    const dividerKind = fields.type === 'separator' ? 'separator' : 'heading';
    const kind = outline.takesFocus(node) ? 'item' : dividerKind;
    const isUsersItem = kind === 'item' && !node.isBuiltIn;
    const listing = listingOf(outline, node);
    const branchHint = outline.leadsTo(node, tree.current) ? options.currentBranchText : undefined;
    return {
      key: node.key,
      kind,
      level: outline.levelOf(node),
      isDynamic,
      isAcross: !isDynamic && outline.presentation.orientation === 'horizontal',
      isFirstInBar: node === outline.bar[0],
      isUnselectable: fields.selectable === false && !node.isBuiltIn,
      isPushed: node === this.#pushed,
      isTitle: outline.isTitle(node),
      position: place?.position,
      setSize: place?.setSize,

      text: isUsersItem ? format(level.formatString, node.text) : node.text,
      description: fields.description || undefined,
      spokenDescription: this.#spokenDescription(node, listing?.heading, branchHint),
      annotations: annotationsOf(node, options),
      label: node.text || fields.content ? undefined : fields.toolTip || node.value,
      toolTip: fields.toolTip,
      branchHint,
      imageUrl: this.#url(fields.imageUrl),
      iconClass: fields.iconClass,
      arrow: opens ? this.#arrow(node, level) : undefined,
      separatorBefore: this.#url(level.separatorBefore),
      separatorAfter: this.#url(fields.separatorImageUrl || level.separatorAfter),
      shortcut: node.shortcut?.join('+'),
      accessKey: outline.accessKeyOf(node),
      cssClass: fields.cssClass,
      variant: fields.variant,
      attributes: node.attributes,
      disabledMark: outline.isDisabled(node) ? disabledMark(options) : undefined,

      control,
      cellRole: kind === 'item' && listing?.isListed ? 'listitem' : 'none',
      isInMenu: pattern.isComposite,
      tabIndex: pattern.isTabStop(state, node) ? options.menuTabIndex : -1,
      link: acts ? linkOf(node, options) : undefined,
      acts,
      opens,
      toggleLabel: control.hasToggle ? arrowTitle(node, level) || node.text : undefined,

      check: node.check,
      isChecked: !!node.check && state.selection.isChecked(node),
      isOpen: state.open.includes(node),
      isHighlighted: state.isHighlighted(node),
      isPointedAt: state.isPointedAt(node),
      isSelected: node === selected,
      leadsToSelected: outline.leadsTo(node, selected),
      current: this.#current(node),
    };
  }

  /** The user's function that gives the row's content. It is code, and so no part of the row. */
  templateOf(node: MenuNode): ItemTemplate | undefined {
    if (node.isBuiltIn) return undefined;
    const level = this.outline.ownerOf(node) ? this.#dynamic : this.#static;
    return node.fields.content ?? level.template;
  }

  #spokenDescription(node: MenuNode, heading?: string, branchHint?: string): string | undefined {
    const { description, toolTip } = node.fields;
    const isStatic = node.depth < this.outline.options.staticDisplayLevels;
    const parent = isStatic ? node.parent?.text : undefined;
    if (!parent && !heading) return description || undefined;
    // A title is spoken only where there is no description.
    const own = description || (node.text && toolTip) || branchHint;
    return [parent, heading, own].filter(Boolean).join(', ');
  }

  #url(url: string | undefined): string | undefined {
    return url ? resolveUrl(url, this.outline.options.appRoot) : undefined;
  }

  #arrow(node: MenuNode, level: LevelOptions): Arrow | undefined {
    const { outline } = this;
    const { options, pattern, presentation } = outline;
    const url = this.#url(node.fields.popOutImageUrl || level.arrowUrl);
    const hoverOpens = options.openOn === 'hover' && presentation.followsMouse;
    // A click on the text acts, which leaves a mouse no other way in, or a toggle nothing to show.
    const isNeeded = outline.acts(node) && !(hoverOpens && pattern.isComposite);
    if (!url && !level.hasDefaultArrow && !isNeeded) return undefined;
    return { url, title: arrowTitle(node, level) };
  }

  #current(node: MenuNode): Row['current'] {
    const { current, currentMark } = this.outline.tree;
    if (current) return node === current ? currentMark : undefined;
    return node === this.state.selection.node && !node.url ? 'true' : undefined;
  }
}

function arrowTitle(node: MenuNode, { arrowFormatString }: LevelOptions): string {
  return arrowFormatString && format(arrowFormatString, node.text);
}

export function linkOf(
  { url, fields, attributes }: MenuNode,
  options: PageOptions,
): Link | undefined {
  if (!url) return undefined;
  return {
    url,
    target: (fields.target ?? options.target) || undefined,
    rel: fields.rel || undefined,
    attributes,
  };
}

export function disabledMark(options: PageOptions): NonNullable<Row['disabledMark']> {
  return options.renderingCompatibility < 4
    ? { attribute: 'disabled' }
    : { className: options.disabledCssClass };
}
