'use client';

import { AspMenu, withoutBase, type ReactMenuItem } from 'asp-menu/react';
import { Tag } from 'lucide-react';
import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { products } from '../products';
import { SignIn } from './sign-in';

const base = process.env.NEXT_PUBLIC_BASE_PATH ?? '';

const items: ReactMenuItem[] = [
  products,
  { text: 'Pricing', navigateUrl: '~/pricing', icon: <Tag /> },
  { text: 'Docs', navigateUrl: '~/docs', cssClass: 'px-6' },
  { text: 'Sign in', align: 'end', panel: <SignIn /> },
];

export function SiteHeader() {
  const router = useRouter();
  return (
    <header className="flex items-center gap-6 p-4">
      <Link href="/">Acme</Link>
      <AspMenu
        label="Main"
        className="grow"
        orientation="horizontal"
        overflow="drawer"
        collapseBelow="md"
        items={items}
        appRoot={base}
        currentUrl={`~${usePathname()}`}
        navigate={(url) => router.push(withoutBase(url, base))}
        prefetch={(url) => router.prefetch(withoutBase(url, base))}
      />
    </header>
  );
}
