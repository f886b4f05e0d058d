import 'asp-menu/base.css';
import type { ReactNode } from 'react';
import { SiteFooter } from './site-footer';
import { SiteHeader } from './site-header';
import './site.css';

export const metadata = { title: 'Acme', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <SiteHeader />
        <main className="h-80">{children}</main>
        <SiteFooter />
        <small>The end</small>
      </body>
    </html>
  );
}
