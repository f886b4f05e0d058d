// Markup in the shapes that ASP.NET serves, made from items. It runs in Node and in a page.
// An item's `text` is HTML, as the server does not encode it.

export const ARROW =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='12' height='12'%3E%3Cpath d='m4 2 5 4-5 4z'/%3E%3C/svg%3E";

const DEFAULTS = { id: 'Nav', orientation: 'vertical', staticDisplayLevels: 1 };

const quoted = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

function attributes(values) {
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value]) => ` ${name}="${quoted(value)}"`)
    .join('');
}

const classes = (...names) => names.filter(Boolean).join(' ');
const pathTo = (item, path) => [...path, item.value ?? item.text];

/** As in `<asp-menu>`, a parent acts only when it has a URL or says so. */
const postsBack = (item) =>
  !item.disabled && !item.navigateUrl && (item.selectable ?? !item.children);

function postBackCall(id, path) {
  const argument = path
    .map((value) => value.replaceAll('|', '||').replaceAll('\\', '*|*'))
    .join('\\');
  return `__doPostBack('ctl00$${id}','${argument.replace(/[\\'"]/g, '\\$&')}')`;
}

function contentOf({ text, imageUrl, toolTip = '' }, iconClass) {
  const icon =
    imageUrl && `<img${attributes({ src: imageUrl, class: iconClass })} alt="${toolTip}">`;
  return (icon ?? '') + text;
}

function withSkipLink(markup, { id, skipLinkText = 'Skip Navigation Links' }) {
  const offScreen =
    'position:absolute;left:-10000px;top:auto;width:1px;height:1px;overflow:hidden;';
  const link = `<a href="#${id}_SkipLink" style="${offScreen}">${skipLinkText}</a>`;
  return skipLinkText ? `${link}${markup}<a id="${id}_SkipLink"></a>` : markup;
}

/** A List menu: its `html`, the `css` of the head, and the `script` at the end of the form. */
export function servedList(items, options) {
  const settings = { ...DEFAULTS, ...options };
  const {
    id,
    orientation,
    staticDisplayLevels,
    disappearAfter = 500,
    rootAttributes = '',
  } = settings;

  function row(item, level, ancestors) {
    const path = pathTo(item, ancestors);
    const below = item.disabled ? [] : (item.children ?? []);
    const rows = below.map((child) => row(child, level + 1, path)).join('');
    const popsOut = item.children && level >= staticDisplayLevels;
    const state = item.disabled ? 'aspNetDisabled' : item.selected && 'selected';
    const link = attributes({
      title: item.toolTip,
      class: classes(popsOut && 'popout', `level${level}`, state),
      href: postsBack(item) ? '#' : !item.disabled && item.navigateUrl,
      target: item.target,
      onclick: postsBack(item) && postBackCall(id, path),
    });
    const start = `<li><a${link}>${contentOf(item, 'icon')}</a>`;
    return popsOut && rows
      ? `${start}<ul class="level${level + 1}">${rows}</ul></li>`
      : `${start}</li>${rows}`;
  }

  const rows = items.map((item) => row(item, 1, [])).join('');
  return {
    html: withSkipLink(
      `<div id="${id}" ${rootAttributes}><ul class="level1">${rows}</ul></div>`,
      settings,
    ),
    css: `
      #${id} ul { list-style: none; margin: 0; padding: 0; background: white; }
      #${id} a { display: block; padding: 6px 14px; white-space: nowrap; text-decoration: none; }
      #${id} a.highlighted { background: gold; }`,
    script: `new Sys.WebForms.Menu({ element: '${id}', disappearAfter: ${disappearAfter}, orientation: '${orientation}', tabIndex: 0, disabled: false });`,
  };
}

/** A Table menu, in the same three parts. With `hasClasses: false`, as for a client without CSS. */
export function servedTable(items, options) {
  const settings = { ...DEFAULTS, hasClasses: true, offset: [0, 0], ...options };
  const {
    id,
    orientation,
    staticDisplayLevels,
    hasClasses,
    offset,
    rootAttributes = '',
  } = settings;
  const TABLE = 'border="0" cellpadding="0" cellspacing="0"';
  const hidden = hasClasses ? `class="${id}_0"` : 'style="display:none;"';
  let count = 0;

  function cell(item, level, path, isAcross) {
    const popsOut = item.children && level >= staticDisplayLevels;
    const opens = popsOut && !item.disabled;
    const url = postsBack(item)
      ? `javascript:${postBackCall(id, path).replaceAll('%', '%25')}`
      : !item.disabled && item.navigateUrl;
    const kind = ['Root', 'Static', 'Dynamic'][Math.sign(level - staticDisplayLevels) + 1];
    const isArmed = url || opens;
    const slot = attributes({
      onmouseover: isArmed && `Menu_Hover${kind}(this)`,
      onmouseout: isArmed && 'Menu_Unhover(this)',
      onkeyup: isArmed && 'Menu_Key(event)',
      title: item.toolTip,
      id: `${id}n${count++}`,
    });
    const link = attributes({
      class: hasClasses && `${id}_1 entry`,
      href: url || (opens && '#'),
      target: item.target,
      disabled: item.disabled && 'true',
    });
    const content = hasClasses ? contentOf(item) : `<font face="Arial">${contentOf(item)}</font>`;
    const arrow = popsOut ? `<td width="0"><img src="${ARROW}" alt="Expand"></td>` : '';
    const box = `<table${attributes({ class: hasClasses && `entry ${id}_2` })} ${TABLE} width="100%"><tr><td nowrap width="100%"><a${link}>${content}</a></td>${arrow}</tr></table>`;
    return isAcross ? `<td${slot}>${box}</td>` : `<tr${slot}><td>${box}</td></tr>`;
  }

  function scroller(panelId, end, name) {
    return `<div ${hidden} id="${panelId}${end}" onmouseover="PopOut_${name}(this)" onmouseout="PopOut_Stop(this)"><img src="${ARROW}" alt="Scroll ${name}"></div>`;
  }

  /** A table of items, and then the panels of those that pop out. */
  function level(list, depth, ancestors, tableAttributes = '') {
    const isAcross = orientation === 'horizontal' && depth <= staticDisplayLevels;
    const parents = [];
    const cells = list.map((item) => {
      const path = pathTo(item, ancestors);
      const panelId = `${id}n${count}Items`;
      const own = cell(item, depth, path, isAcross);
      if (!item.children || item.disabled) return own;
      if (depth >= staticDisplayLevels) {
        parents.push({ item, path, panelId });
        return own;
      }
      const nested = `<td>${level(item.children, depth + 1, path, 'width="100%"')}</td>`;
      return own + (isAcross ? nested : `<tr>${nested}</tr>`);
    });
    const rows = isAcross ? `<tr>${cells.join('')}</tr>` : cells.join('');
    const panels = parents.map(({ item, path, panelId }) => {
      const [table, ...deeper] = level(item.children, depth + 1, path).split(/(?=<div id=)/);
      const ends = scroller(panelId, 'Up', 'Up') + scroller(panelId, 'Dn', 'Down');
      return `<div id="${panelId}" ${hidden}>${table}${ends}</div>${deeper.join('')}`;
    });
    return `<table ${tableAttributes} ${TABLE}>${rows}</table>${panels.join('')}`;
  }

  const data = {
    disappearAfter: settings.disappearAfter ?? 500,
    horizontalOffset: offset[0],
    verticalOffset: offset[1],
    ...(hasClasses && {
      staticHoverClass: `${id}_4 entry`,
      staticHoverHyperLinkClass: `${id}_3 highlighted`,
      hoverClass: `${id}_6 entry`,
      hoverHyperLinkClass: `${id}_5 highlighted`,
    }),
  };
  return {
    html: withSkipLink(level(items, 1, [], `id="${id}" ${rootAttributes}`), settings),
    css: `
      .${id}_0 { background: white; visibility: hidden; display: none; position: absolute; left: 0; top: 0; }
      .${id}_1 { display: block; padding: 6px 14px; text-decoration: none; }
      .${id}_4, .${id}_6 { background: gold; }`,
    script: `window.${id}_Data = ${JSON.stringify(data)};`,
  };
}

export const SERVED = { list: servedList, table: servedTable };
