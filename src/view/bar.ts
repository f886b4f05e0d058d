import { html, nothing } from 'lit';
import { isTableMode } from '../model/options/options.js';
import { apply, classNames, type Attributes } from './attributes.js';
import { disabledClass } from './item-attributes.js';
import { rows } from './rows.js';
import type { Scene } from './scene.js';

/** The attributes of the one element that holds the whole view. */
export function viewAttributes({ outline }: Scene, label: string, isEmpty: boolean): Attributes {
  const { options } = outline;
  // Menus with no name would be landmarks that cannot be told apart.
  const isLandmark = !isEmpty && (label || !outline.isMenubar);
  return {
    class: 'asp-menu-view',
    role: !isLandmark && 'none',
    'aria-label': isLandmark ? label || options.menuText : undefined,
    'data-asp-theme': options.theme,
    'data-mode': isTableMode(options) ? 'table' : 'list',
    'data-orientation': outline.isHorizontal ? 'horizontal' : 'vertical',
    'data-overflow': options.overflow,
    'data-inline': outline.isInline && '',
    'data-wrap': options.itemWrap && '',
  };
}

function root(scene: Scene, name: string): unknown {
  const { outline, cascade } = scene;
  const { isMenubar, isHorizontal } = outline;
  const outer = cascade.root();
  const inner = cascade.list({ level: 1, isDynamic: false });
  return scene.layout.root(
    {
      'data-part': 'root',
      class: classNames(outer.classes, outline.options.disabled && disabledClass(outline)),
      ...scene.styled(outer.css),
    },
    {
      id: `${scene.id}_items`,
      'data-part': 'bar',
      class: classNames('level1 static', inner.classes),
      role: isMenubar && 'menubar',
      'aria-label': isMenubar && name,
      'aria-orientation': isMenubar && (isHorizontal ? 'horizontal' : 'vertical'),
      'aria-disabled': isMenubar && outline.options.disabled && 'true',
      ...scene.styled(inner.css),
    },
    rows(scene),
  );
}

function menuButton(scene: Scene): unknown {
  const { outline, id, cascade } = scene;
  // Not the scene's own fit: the button, and focus on it, outlast a trial rendering.
  const { collapsed, expanded } = scene.state.outline.fit;
  if (!collapsed) return nothing;
  const attributes: Attributes = {
    'aria-expanded': String(!!expanded),
    'aria-controls': expanded && `${id}_items`,
    tabindex: outline.options.menuTabIndex,
    ...scene.styled(cascade.menuButton()),
  };
  // prettier-ignore
  return html`<button type="button" class="menu-button" ${apply(attributes)}><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${expanded ? 'm3 3 10 10M13 3 3 13' : 'M2 4h12M2 8h12M2 12h12'} /></svg>${outline.options.menuText}</button>`;
}

/** All that shows while no pop-out is open. */
export function bar(scene: Scene, label: string): unknown {
  const { outline } = scene;
  const { skipLinkText, menuTabIndex, menuText } = outline.options;
  const target = `${scene.id}_SkipLink`;
  const parts = [
    menuButton(scene),
    outline.bar.length ? root(scene, label || menuText) : nothing,
    outline.options.loadChildren ? html`<span role="status"></span>` : nothing,
  ];
  if (!skipLinkText) return parts;
  // prettier-ignore
  return html`<a class="skip-link" href="#${target}" tabindex=${menuTabIndex}>${skipLinkText}</a>${parts}<span class="skip-target" id=${target} tabindex="-1"></span>`;
}
