import type { Target } from './types.js';

const KEEP_SERVER_CODE =
  'To keep the server code, leave the menu as it is and add the upgrade script: see docs/upgrade.md.';

const HTML = {
  click: `Listen for menu-item-click, or set name and auto-post-back to post the choice. ${KEEP_SERVER_CODE}`,
  dataBound: `Listen for menu-item-data-bound. ${KEEP_SERVER_CODE}`,
  itemsFromCode: `Assign menu.items, or serve the items as JSON and set src. ${KEEP_SERVER_CODE}`,
  otherCode: `Do the same from script, or on your new server. ${KEEP_SERVER_CODE}`,
  otherHandler: 'Move its code to a script, or to your new server.',
  expression: 'Write its value from your new template, or set it from script.',
  scriptUrl: 'Run its code from a menu-item-click listener.',
  template: 'To compute content, set staticItemTemplate or dynamicItemTemplate to a function.',
  dataFile:
    'The browser now loads it, and IIS does not serve it by default. Publish it as a static file, if anyone may read it.',
  sitemapResources: 'Set menu.resources to a function that looks up a key.',
  trimming:
    "Set user-roles, which goes by the nodes' roles only, or serve each user a trimmed file.",
  authorization: 'Give those nodes roles in the sitemap, and protect the pages on your new server.',
  treeView:
    'For navigation, use <asp-menu submenu-layout="inline">, as in the sidebar recipe: docs/recipes.md#sidebar.',
  translations: 'Convert it once for each language, with --culture.',
  loginView: 'Have your new server write it for those users only.',
};

/** What a note tells its reader to do about each kind of problem. */
export type Cures = typeof HTML;

const RAZOR: Cures = {
  click:
    'Put the menu in a <form method="post"> with name="Choice" and auto-post-back, and read a [BindProperty] string Choice in OnPost.',
  dataBound: 'Move its code to asp-item-data-bound="e => …".',
  itemsFromCode: 'Build a list of MenuItem in C#, and pass it as asp-items="Model.Items".',
  otherCode:
    'Do the same in C#, with Razor expressions in the attributes or a list of MenuItem in asp-items.',
  otherHandler: 'Move its code to your page model or controller.',
  expression: 'Write it as a Razor expression, such as "@Model.Value".',
  scriptUrl: HTML.scriptUrl,
  template: 'To compute content, write the items in a @foreach, each with its own <template>.',
  dataFile:
    "The server now reads it, so copy it to the same path in the new project's folder, outside wwwroot.",
  sitemapResources:
    'Copy the .resx files to the new project, and call app.UseRequestLocalization().',
  trimming:
    "The new menu goes by each page's own [Authorize] or AuthorizeFolder, so protect the pages with those.",
  authorization: 'Protect the new pages with [Authorize] or AuthorizeFolder, and the menu follows.',
  treeView: HTML.treeView,
  translations:
    'To translate them, copy the .resx files, @inject AspMenus.MenuResources Texts, and write each as "@Texts.Find("Class", "Key")".',
  loginView: 'Put it inside an @if that tests User.Identity.IsAuthenticated or User.IsInRole().',
};

const BLAZOR: Cures = {
  ...RAZOR,
  click: 'Move its code to OnMenuItemClick="e => …", which needs an interactive render mode.',
  dataBound: 'Move its code to OnMenuItemDataBound="e => …".',
  itemsFromCode: 'Build a list of MenuItem in C#, and pass it as Items="items".',
  otherCode: "Do the same in C#, through the component's parameters, such as Items.",
  otherHandler: "Move its code to your component's OnInitialized or OnParametersSet.",
  expression: 'Write it as a Razor expression, such as "@value".',
  scriptUrl: 'Run its code from OnMenuItemClick, through IJSRuntime.',
  trimming: "The new menu goes by each page's own [Authorize], so protect the pages with that.",
  authorization: 'Give the new pages @attribute [Authorize], and the menu follows.',
  treeView:
    'For navigation, use <AspMenu SubmenuLayout="MenuSubmenuLayout.Inline">, as in the sidebar recipe: docs/recipes.md#sidebar.',
  loginView: 'Put it inside an <AuthorizeView>.',
};

export const CURES: Record<Target, Cures> = { html: HTML, razor: RAZOR, blazor: BLAZOR };
