import { AspMenu, AspMenuItem } from 'asp-menu/react';
import { Mail } from 'lucide-react';
import Link from 'next/link';

/** A Server Component. */
export function SiteFooter() {
  return (
    <AspMenu label="Footer" orientation="horizontal">
      <AspMenuItem text="Company">
        <AspMenuItem>
          <Link href="/careers">Careers</Link>
        </AspMenuItem>
      </AspMenuItem>
      <AspMenuItem navigateUrl="/contact">
        <Mail /> Contact
      </AspMenuItem>
    </AspMenu>
  );
}
