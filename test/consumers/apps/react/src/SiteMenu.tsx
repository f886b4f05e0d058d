import type { MenuItem } from 'asp-menu';
import { AspMenu, withoutBase } from 'asp-menu/react';
import { useHref, useLocation, useNavigate } from 'react-router';

export function SiteMenu({ items }: { items: MenuItem[] }) {
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const base = useHref('/');

  return (
    <AspMenu
      label="Main"
      orientation="horizontal"
      items={items}
      appRoot={base}
      currentUrl={`~${pathname}`}
      navigate={(url) => navigate(withoutBase(url, base))}
    />
  );
}
