import { AspMenu, AspMenuItem } from 'asp-menu/react';
import { Mail } from 'lucide-react';

/** A Server Component. */
export function SiteFooter() {
  return (
    <AspMenu label="Footer" orientation="horizontal">
      <AspMenuItem text="Company">
        <AspMenuItem text="Careers" navigateUrl="/careers" />
      </AspMenuItem>
      <AspMenuItem navigateUrl="/contact">
        <Mail size={24} className="inline" /> Contact
      </AspMenuItem>
    </AspMenu>
  );
}
