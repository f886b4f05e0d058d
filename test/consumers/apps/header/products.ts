import type { MenuItem } from 'asp-menu';

const GROUPS = {
  Build: { Editor: 'Write and review code', Preview: 'See each change live' },
  Ship: { Deploy: 'Release in one step', Domains: 'Use your own address' },
  Watch: { Logs: 'Search every request', Alerts: 'Hear of faults first' },
};

export const products: MenuItem = {
  text: 'Products',
  columns: 3,
  children: Object.entries(GROUPS).map(([title, links]) => ({
    text: title,
    children: Object.entries(links).map(([text, description]) => ({
      text,
      description,
      navigateUrl: `~/${text.toLowerCase()}`,
    })),
  })),
};
