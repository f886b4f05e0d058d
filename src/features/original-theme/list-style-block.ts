import { MAX_LEVELS } from '../../model/items/item.js';
import { boxOf, textOf, toCss } from '../../model/styles/declarations.js';
import type { StyleOrder } from '../menu-styles/style-order.js';
import type { ParsedStyle } from '../../model/styles/styles.js';
import { linkCss, menuTextCss } from './cascade.js';
import { arrowCss } from './list-arrows.js';

/** The root, with the weight of the id that every generated selector started with. */
const ROOT = ':where(&):not(#_)';

/** Just above the pop-outs' own background, and below any class of the page. */
const BACKDROP = ':where(& [popover]):is(*,_ _ _ _ _ _ _ _ _)';

const LEVELS = [...Array(MAX_LEVELS).keys()].map((depth) => depth + 1);

function rule(selector: string, css: string | undefined): string {
  return css ? `${ROOT} ${selector}{${css}}` : '';
}

/** A List takes its sides from `dir`, where logical properties would go by the CSS direction. */
function sideRule(
  selector: string,
  property: 'margin' | 'padding',
  side: 'start' | 'end',
  length: string,
): string {
  const [ltr, rtl] = side === 'start' ? ['left', 'right'] : ['right', 'left'];
  return (
    rule(`${selector}:where(:dir(ltr))`, `${property}-${ltr}:${length}`) +
    rule(`${selector}:where(:dir(rtl))`, `${property}-${rtl}:${length}`)
  );
}

const boxCss = (style?: ParsedStyle): string => toCss(boxOf(style));
const itemCss = (style?: ParsedStyle): string =>
  style ? boxCss(style) + linkCss(style, 'none') : '';
const hoverCss = (style?: ParsedStyle): string => boxCss(style) + toCss(textOf(style));

function arrowRules({ options }: StyleOrder, selector: string, kind: 'static' | 'dynamic'): string {
  const css = arrowCss(options, kind);
  return css && rule(selector, css) + sideRule(selector, 'padding', 'end', '14px');
}

function indentRules({ options }: StyleOrder, level: number): string {
  if (level === 1 || level > options.staticDisplayLevels) return '';
  const indent = String(options.staticSubMenuIndent);
  // An indent of zero left the styles' padding alone.
  if (parseFloat(indent) === 0) return '';
  const where = indent ? '.static' : '.static:not([data-across])';
  return sideRule(
    `a.level${level}:where(${where})`,
    'padding',
    'start',
    `calc(${indent || '1em'} * ${level - 1})`,
  );
}

function offsetRules({ options }: StyleOrder): string {
  const { dynamicHorizontalOffset: x, dynamicVerticalOffset: y } = options;
  const popOut = 'ul.dynamic:where([popover])';
  return (
    (x ? sideRule(popOut, 'margin', 'start', `${x}px`) : '') +
    (y ? rule(popOut, `margin-top:${y}px`) : '')
  );
}

/** The style block of a List, in its order, as rules nested in that of the root. */
export function listStyleBlock(order: StyleOrder): string {
  const style = (name: string): ParsedStyle | undefined => order.styles.get(name);
  const byLevel = (write: (level: number) => string): string => LEVELS.map(write).join('');
  const backdrop = boxCss(order.popOutBackdrop());
  const hasOwnPadding = style('staticMenuItem')?.horizontalPadding !== undefined;
  return [
    `${ROOT}{${order.root().map(boxCss).join('')}}`,
    backdrop && `${BACKDROP}{${backdrop}}`,
    rule('img.icon', 'border-style:none;vertical-align:middle'),
    rule('img.separator', 'border-style:none;display:block'),
    rule('img.horizontal-separator', 'border-style:none;vertical-align:middle'),

    rule('ul', 'list-style:none;margin:0;padding:0;width:auto'),
    rule('ul.static', boxCss(style('staticMenu'))),
    rule('ul.dynamic', boxCss(style('dynamicMenu'))),
    offsetRules(order),
    byLevel((level) => rule(`ul.level${level}`, boxCss(style(`levelSubMenu${level - 1}`)))),

    rule('a', `white-space:nowrap;display:block;${menuTextCss(order)}`),
    rule('a.static', itemCss(style('staticMenuItem'))),
    hasOwnPadding ? '' : rule('a.static:where([data-across])', 'padding-inline:0.15em'),
    arrowRules(order, 'a.popout', 'static'),
    arrowRules(order, 'a.popout-dynamic', 'dynamic'),
    rule('a.dynamic', itemCss(style('dynamicMenuItem'))),
    byLevel(
      (level) =>
        rule(`a.level${level}`, itemCss(style(`levelMenuItem${level - 1}`))) +
        indentRules(order, level),
    ),

    rule('a.static.selected', itemCss(style('staticSelected'))),
    rule('a.dynamic.selected', itemCss(style('dynamicSelected'))),
    rule('a.static.highlighted', hoverCss(style('staticHover'))),
    rule('a.dynamic.highlighted', hoverCss(style('dynamicHover'))),
    byLevel((level) =>
      rule(`a.selected.level${level}`, itemCss(style(`levelSelected${level - 1}`))),
    ),
  ].join('');
}
