/**
 * Stands in for ASP.NET's scripts, with the names by which they are found and just enough behavior to
 * open a pop-out. `page.heard` lists the events that they have handled, and `page.postBacks` the
 * postbacks. It uses nothing from outside, so that its source can go into a page.
 */
export function installStandIns(page) {
  const { document } = page;
  const containers = new WeakMap();
  const _mappings = {};
  let count = 0;
  page.heard = [];
  page.postBacks = [];
  page.__doPostBack = (target, argument) => void page.postBacks.push({ target, argument });

  function onListItem(event) {
    const isOver = event.type === 'mouseover';
    page.heard.push(event.type);
    this.querySelector('a')?.classList.toggle('highlighted', isOver);
    const popOut = this.querySelector(':scope > ul.dynamic');
    if (popOut) popOut.style.display = isOver ? 'block' : 'none';
  }

  function addRole(element, role) {
    const roles = new Set([...(element.role?.split(' ') ?? []), role]);
    element.role = [...roles].join(' ');
  }

  function startList(list, kind, isAcross, side) {
    list.classList.add(kind);
    for (const cell of list.children) {
      const link = cell.querySelector(':scope > a');
      const popOut = link && cell.querySelector(':scope > ul');
      if (popOut) {
        const place = isAcross ? { top: '100%', [side]: 0 } : { top: 0, [side]: '100%' };
        Object.assign(popOut.style, { display: 'none', position: 'absolute' }, place);
        startList(popOut, 'dynamic', false, side);
        cell.classList.add('has-popup');
        cell.setAttribute('aria-haspopup', 'an id');
      }
      addRole(cell, 'menuitem');
      for (const element of [cell, link]) element?.classList.add(kind);
      link?.setAttribute('tabindex', '-1');
      Object.assign(cell.style, { position: 'relative', float: isAcross ? side : '' });
      for (const type of ['mouseover', 'mouseout']) cell.addEventListener(type, onListItem);
    }
  }

  function Menu({ element, orientation, disappearAfter }) {
    const root = document.getElementById(element);
    const bar = root.firstElementChild;
    const side = root.matches(':dir(rtl)') ? 'right' : 'left';
    const _onkeydown = (event) => page.heard.push(event.type);
    const container = { element: root, disappearAfter, _onkeydown };
    containers.set(root, container);
    // As in Microsoft's script, nothing ever takes a menu out of this table.
    _mappings[++count] = { container, bar };
    bar.tabIndex = 0;
    addRole(bar, orientation === 'horizontal' ? 'menubar' : 'menu');
    bar.addEventListener('keydown', _onkeydown);
    root.style.float = bar.style.float = side;
    root.insertAdjacentElement('afterend', document.createElement('div')).style.clear = side;
    root.dispose = () => (root.dispose = null);
    startList(bar, 'static', orientation === 'horizontal', side);
  }
  Menu._elementObjectMapper = { _mappings, getMappedObject: (root) => containers.get(root) };
  page.Sys = {
    WebForms: { Menu, MenuItem: { _onmouseover: onListItem, _onmouseout: onListItem } },
  };

  function showPanel(item, isShown) {
    page.heard.push(isShown ? 'mouseover' : 'mouseout');
    const style = document.getElementById(`${item.id}Items`)?.style ?? {};
    style.visibility = isShown ? 'visible' : 'hidden';
    style.display = isShown ? 'inline' : 'none';
    const { left, bottom } = item.getBoundingClientRect();
    Object.assign(style, { left: `${left}px`, top: `${bottom}px` });
    if (isShown) page.__rootMenuItem = document.getElementById(item.id.replace(/n\d+$/, ''));
  }
  for (const kind of ['Root', 'Static', 'Dynamic']) {
    page[`Menu_Hover${kind}`] = (item) => showPanel(item, true);
  }
  page.Menu_Unhover = (item) => showPanel(item, false);
  for (const name of ['Menu_Key', 'Menu_HideItems', 'PopOut_Up', 'PopOut_Down', 'PopOut_Stop']) {
    page[name] = () => void page.heard.push(name);
  }

  const handlers = { loading: [], loaded: [] };
  const manager = {
    add_pageLoading: (handler) => handlers.loading.push(handler),
    add_pageLoaded: (handler) => handlers.loaded.push(handler),
  };
  page.Sys.WebForms.PageRequestManager = { getInstance: () => manager };

  /** Does what an UpdatePanel does with the server's answer, in the same order. */
  page.refreshPanel = (panel, { html, script }) => {
    for (const handler of handlers.loading) handler();
    for (const element of panel.querySelectorAll('div')) element.dispose?.();
    panel.innerHTML = html;
    page.eval(script);
    for (const handler of handlers.loaded) handler();
  };
}
