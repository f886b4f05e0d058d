import type { MenuItem } from 'asp-menu';
import { AspMenu } from 'asp-menu/react';
import { useLocation, useNavigate } from 'react-router';

export function SiteMenu({ items }: { items: MenuItem[] }) {
  const navigate = useNavigate();
  const { pathname } = useLocation();

  return (
    <AspMenu
      label="Main"
      orientation="horizontal"
      items={items}
      currentUrl={pathname}
      navigate={(url) => navigate(url)}
    />
  );
}
