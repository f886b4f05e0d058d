import type { MenuEventMap, MenuItem } from 'asp-menu';
import { AspMenu } from 'asp-menu/react';
import { useLocation, useNavigate } from 'react-router';

export function SiteMenu({ items }: { items: MenuItem[] }) {
  const navigate = useNavigate();
  const { pathname } = useLocation();

  function route(event: MenuEventMap['menu-item-click']) {
    const url = event.detail.item.navigateUrl;
    if (!url?.startsWith('/')) return;
    event.preventDefault();
    navigate(url);
  }

  return (
    <AspMenu
      label="Main"
      orientation="horizontal"
      items={items}
      currentUrl={pathname}
      onMenuItemClick={route}
    />
  );
}
