// node test/dotnet/build-apps.js [TEMPLATE...]
// Does as a team would: packs the library, installs it into the stock templates, converts a Web Forms
// site into them, and publishes them.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocksOf } from '../support/manual.js';
import { run } from '../support/npm.js';
import { ROOT } from '../support/root.js';
import { BUILT, dotnet } from './sdk.js';

const APPS = join(ROOT, 'test/dotnet/apps');
const WEB_FORMS = join(ROOT, 'test/fixtures/convert');
const FEED = join(BUILT, 'feed');
const NO_SERVERS = '--disable-build-servers';

const head = (root) => `
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="${root}_content/AspMenu.AspNetCore/base.css" />
  <script src="${root}_content/AspMenu.AspNetCore/asp-menu.min.js" defer></script>
</head>`;

const razorEdits = (views) => ({
  [`${views}/_ViewImports.cshtml`]: [
    [/$/, '\n@using AspMenus\n@addTagHelper *, AspMenu.AspNetCore'],
  ],
  [`${views}/Shared/_Layout.cshtml`]: [
    ['</head>', head('~/')],
    ['@RenderBody()', '<partial name="_Menus" />@RenderBody()'],
  ],
});

const TEMPLATES = {
  webapp: { to: 'razor', views: 'Pages/Shared', edits: razorEdits('Pages') },
  mvc: { to: 'razor', views: 'Views/Shared', edits: razorEdits('Views') },
  blazor: {
    flags: ['--interactivity', 'Server'],
    to: 'blazor',
    views: 'Components',
    edits: {
      'Components/_Imports.razor': [
        [/$/, '\n@using AspMenus\n@using Microsoft.AspNetCore.Authorization'],
      ],
      'Components/App.razor': [
        ['</head>', head('')],
        ['<base href="/"', '<base href="/shop/"'],
      ],
      'Components/Layout/MainLayout.razor': [['@Body', '<Menus />@Body']],
    },
  },
};

const PROGRAM_EDITS = [
  ['var app = builder.Build();', 'builder.Services.AddAspMenu();\nvar app = builder.BuildShop();'],
];

function edit(file, replacements) {
  let text = readFileSync(file, 'utf8');
  for (const [old, replacement] of replacements) {
    const edited = text.replace(old, replacement);
    if (edited === text) throw new Error(`The template's ${file} has no ${old}.`);
    text = edited;
  }
  writeFileSync(file, text);
}

async function convertSite(project, { to, views }) {
  const convert = `node "${join(ROOT, 'dist/cli.js')}" convert --to ${to} --out "${join(project, views, 'Converted')}"`;
  await run(`${convert} . --root .`, join(WEB_FORMS, 'site'));
  await run(`${convert} quirks.master`, WEB_FORMS);
  await run(`${convert} Signs.aspx`, APPS);
  for (const file of [
    'Web.sitemap',
    'Reports/Reports.sitemap',
    'App_Data',
    'App_GlobalResources',
  ]) {
    cpSync(join(WEB_FORMS, 'site', file), join(project, file), { recursive: true });
  }
  cpSync(join(WEB_FORMS, 'site/App_Themes'), join(project, 'wwwroot/App_Themes'), {
    recursive: true,
  });
}

/** The manual's examples have to compile too. */
function addExamples(project, { to, views }) {
  const extension = to === 'razor' ? 'cshtml' : 'razor';
  const examples = codeBlocksOf('docs/aspnet-core.md').filter(
    ({ language }) => language === extension,
  );
  for (const [index, { code }] of examples.entries()) {
    writeFileSync(join(project, views, `Example${index}.${extension}`), code);
  }
}

async function buildApp(name) {
  const template = TEMPLATES[name];
  const project = join(BUILT, 'projects', name);
  const offline = ['--no-restore', '--no-https', '--no-update-check'];
  await dotnet([
    'new',
    name,
    '--name',
    'Shop',
    '--output',
    project,
    ...offline,
    ...(template.flags ?? []),
  ]);

  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const reference = `<ItemGroup><PackageReference Include="AspMenu.AspNetCore" Version="${version}" /></ItemGroup>`;
  edit(join(project, 'Shop.csproj'), [['</Project>', `${reference}</Project>`]]);
  edit(join(project, 'Program.cs'), PROGRAM_EDITS);
  for (const [file, replacements] of Object.entries(template.edits))
    edit(join(project, file), replacements);
  for (const folder of ['shared', name]) cpSync(join(APPS, folder), project, { recursive: true });
  await convertSite(project, template);
  addExamples(project, template);

  const flags = [NO_SERVERS, '-warnaserror', '-p:UseAppHost=false', '-p:RunAnalyzers=false'];
  await dotnet(['publish', '--output', join(BUILT, name), ...flags], project);
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TEMPLATES);
for (const folder of ['feed', 'packages', 'projects', ...wanted]) {
  rmSync(join(BUILT, folder), { recursive: true, force: true });
}
mkdirSync(FEED, { recursive: true });
// From .NET 10, Blazor's own script is a package. Before that, the apps need nothing from a registry.
const otherSources = parseInt(await dotnet(['--version'])) < 10 ? '<clear />' : '';
writeFileSync(
  join(BUILT, 'nuget.config'),
  `<configuration><packageSources>${otherSources}<add key="local" value="feed" /></packageSources></configuration>`,
);
await dotnet(['pack', 'src/dotnet', '--output', FEED, NO_SERVERS, '-warnaserror']);
await Promise.all(wanted.map(buildApp));
