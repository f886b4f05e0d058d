import { classNames } from '../../dom/attributes.js';
import { cellAria, controlAria, toggleAria, type Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import type { ItemRole, PartStyle } from '../../model/styles/cascade.js';
import { branchIdOf, idOf, styled, type DrawContext } from '../context.js';

/** The row's place alone, whatever its state. */
function placeOf({ level, isDynamic }: Row): ItemRole {
  return { level, isDynamic };
}

export function disabledClass(mark: Row['disabledMark']): string | undefined {
  return mark && 'className' in mark ? mark.className : undefined;
}

export function styleOf({ cascade, layout, options }: DrawContext, row: Row): PartStyle {
  const { level, isDynamic, isSelected, isPointedAt } = row;
  const isHighlighted = row.isHighlighted && (row.acts || row.opens);
  const isIndented = !isDynamic && level > 1;
  const indent = isIndented ? String(options.staticSubMenuIndent) || layout.usualIndent(row) : '';
  return cascade.item({ level, isDynamic, isSelected, isHighlighted, isPointedAt }, indent);
}

export function cellAttributes(context: DrawContext, row: Row): Attributes {
  const attributes: Attributes = {
    ...cellAria(row),
    'data-split': row.control.hasToggle && '',
    'data-across': row.isAcross && '',
    'data-pushed': row.isPushed && '',
    class: classNames(row.opens && 'has-popup', row.isDynamic ? 'dynamic' : 'static'),
  };
  const spacing = context.cascade.itemSpacing(placeOf(row));
  if (!spacing) return attributes;
  const axis = row.isAcross ? 'padding-inline' : 'padding-block';
  const css = `${axis}:${row.isFirstInBar ? '0' : spacing} ${spacing};`;
  return { ...attributes, ...styled(context, css) };
}

/** Each attribute is added only where it applies: most rows of a long list need six. */
export function controlAttributes(
  context: DrawContext,
  row: Row,
  style: PartStyle,
  isRich: boolean,
): Attributes {
  const attributes = controlAria(row, row.isOpen ? branchIdOf(context, row) : '');
  attributes.class = classNames(
    row.arrow && 'popout',
    `level${row.level} ${row.isDynamic ? 'dynamic' : 'static'}`,
    style.classes,
    row.cssClass,
    row.variant,
    row.isSelected && 'selected',
    row.leadsToSelected && 'child-selected',
    row.isHighlighted && 'highlighted',
    disabledClass(row.disabledMark),
  );
  const { link, disabledMark } = row;
  if (link) attributes.href = link.url;
  if (link?.target) attributes.target = link.target;
  if (link?.rel) attributes.rel = link.rel;
  if (row.opens) attributes.id = idOf(context, row);
  if (row.toolTip || row.branchHint) attributes.title = row.toolTip || row.branchHint;
  if (row.accessKey) attributes.accesskey = row.accessKey;
  if (disabledMark && 'attribute' in disabledMark) attributes.disabled = 'disabled';
  if (row.check) attributes['data-check'] = row.check;
  if (row.isAcross) attributes['data-across'] = '';
  if (row.isTitle) attributes['data-title'] = '';
  if (row.attributes) Object.assign(attributes, row.attributes);
  if (isRich) attributes['data-rich'] = '';
  const css = context.layout.controlCss(style);
  return css ? { ...attributes, ...styled(context, css) } : attributes;
}

export function toggleAttributes(context: DrawContext, row: Row): Attributes {
  return {
    ...toggleAria(row, branchIdOf(context, row)),
    'data-across': row.isAcross && '',
    ...styled(context, context.cascade.toggle(placeOf(row))),
  };
}

export function dividerAttributes(row: Row): Attributes {
  const isSeparator = row.kind === 'separator';
  return {
    ...row.attributes,
    'data-part': row.kind,
    class: row.cssClass,
    role: isSeparator && 'separator',
    'aria-orientation': isSeparator && row.isAcross && 'vertical',
    // A heading's text is already the name of its group.
    'aria-hidden': !isSeparator && 'true',
  };
}

/** For a row around controls of the user's own. They are not disabled, and outside a menu they are the tab stops. */
export function asWrapperOfControls(attributes: Attributes, { isInMenu }: Row): Attributes {
  const enabled = { ...attributes, 'aria-disabled': undefined };
  return isInMenu ? enabled : { ...enabled, role: undefined, tabindex: -1 };
}
