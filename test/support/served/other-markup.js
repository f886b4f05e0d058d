// The lists of SharePoint and of the CSS Friendly adapter, in the same three parts as markup.js gives,
// and a SiteMapPath.

/** `version` is 2010 or 2013. */
export function sharePointList(items, { version = 2013, staticDisplayLevels = 1 } = {}) {
  function row({ text, navigateUrl, selected, children }, level) {
    const kind = level > staticDisplayLevels ? 'dynamic' : 'static';
    const below = level >= staticDisplayLevels ? 'dynamic' : 'static';
    const names = `${kind}${children && below === 'dynamic' ? ' dynamic-children' : ''}${selected ? ' selected' : ''}`;
    const note = selected ? '<span hidden>Currently selected</span>' : '';
    const face = `<span class="additional-background"><span class="menu-item-text">${text}</span>${note}</span>`;
    const control = navigateUrl
      ? `<a class="${names} menu-item" tabindex="0" href="${navigateUrl}">${face}</a>`
      : `<span class="${names} menu-item">${face}</span>`;
    const rows = children?.map((child) => row(child, level + 1)).join('');
    return `<li class="${names}">${control}${rows ? `<ul class="${below}">${rows}</ul>` : ''}</li>`;
  }
  const list = `<ul class="root static">${items.map((item) => row(item, 1)).join('')}</ul>`;
  return {
    html:
      version === 2010
        ? `<div id="Nav"><div class="menu horizontal menu-horizontal">${list}</div></div>`
        : `<div id="Nav" class="ms-core-listMenu-horizontalBox">${list}</div>`,
    css: `
      #Nav ul { list-style: none; margin: 0; padding: 0; }
      #Nav li { position: relative; }
      #Nav :is(li, ul).static { display: inline-block; }
      #Nav .menu-item { display: inline-block; padding: 6px 14px; white-space: nowrap; }
      #Nav ul.dynamic { position: absolute; left: -999em; background: white; }
      #Nav li.hover > ul.dynamic { left: 0; }
      #Nav li.dynamic.hover > ul.dynamic { left: 100%; top: 0; }`,
    script: '',
  };
}

export function adapterList(items, { prefix = 'AspNet-Menu', isWrapped = false } = {}) {
  function row({ text, navigateUrl, selected, children }) {
    const names = `${prefix}-${children ? 'WithChildren' : 'Leaf'}${selected ? ` ${prefix}-Selected` : ''}`;
    const control = navigateUrl
      ? `<a href="${navigateUrl}" class="${prefix}-Link">${text}</a>`
      : `<span class="${prefix}-NonLink">${text}</span>`;
    return `<li class="${names}">${control}${children ? `<ul>${children.map(row).join('')}</ul>` : ''}</li>`;
  }
  const list = `<ul class="${prefix}">${items.map(row).join('')}</ul>`;
  return {
    html: isWrapped
      ? `<div id="Nav"><div class="${prefix}-Horizontal">${list}</div></div>`
      : `<div id="Nav" class="${prefix}-Horizontal">${list}</div>`,
    css: `
      #Nav ul { display: flex; list-style: none; margin: 0; padding: 0; }
      #Nav li { position: relative; }
      #Nav li > :is(a, span) { display: block; padding: 6px 14px; white-space: nowrap; }
      #Nav ul ul { display: none; position: absolute; background: white; }
      #Nav li:hover > ul { display: block; top: 100%; left: 5px; }
      #Nav li li:hover > ul { top: 0; left: 100%; }`,
    script: '',
  };
}

/** The HTML of a SiteMapPath. Each step is HTML too. */
export function siteMapPath(steps, { id = 'Path', hasSkipLink = true, attributes = '' } = {}) {
  const trail = steps.map((step) => `<span>${step}</span>`).join('<span> &gt; </span>');
  const target = `${id || 'ctl03'}_SkipLink`;
  const skipLink = `<a href="#${target}" style="position:absolute;left:-10000px;">Skip Navigation Links</a>`;
  const content = hasSkipLink ? `${skipLink}${trail}<a id="${target}"></a>` : trail;
  return `<span ${id && `id="${id}"`} ${attributes}>${content}</span>`;
}
