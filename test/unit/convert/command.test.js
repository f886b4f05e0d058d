import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { bundleForNode } from '../../support/node-bundle.js';
import { scratchFolder } from '../../support/npm.js';
import { ROOT } from '../../support/root.js';
import { fixture, FIXTURES, menu, menuOfItems, webConfig } from './support.js';

const PROGRAM = await bundleForNode('src/convert/cli/main.ts');

function run(cwd, args, input = '', nodeOptions = []) {
  const command = [...nodeOptions, ...PROGRAM, ...args.split(' ').filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr: stderr.replaceAll('\\', '/') };
}

function folderWith(files) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

describe('asp-menu convert', () => {
  it('prints markup, and its notes on standard error', () => {
    const { status, stdout, stderr } = run(FIXTURES, 'convert quirks.master');
    assert.equal(status, 0);
    assert.equal(stdout.match(/^<asp-menu\b/gm).length, 3);
    assert.match(stderr, /^quirks.master:24:32: note: The script URL/m);
    assert.doesNotMatch(stdout, /note:/);
  });

  it("finds the site's root from a page deep inside it", () => {
    const { menus } = JSON.parse(run(FIXTURES, 'convert site/Controls/Side.ascx --json').stdout);
    assert.equal(menus[0].file, 'site/Controls/Side.ascx');
    assert.equal(menus[0].options.staticPopOutImageUrl, '~/App_Themes/Harbor/images/next.svg');
  });

  it('reads standard input, with the site, culture and mode that it is given', () => {
    const { stdout } = run(
      FIXTURES,
      'convert --root site --culture fr --compat 4',
      fixture('site/Site.Master'),
    );
    assert.match(stdout, /from stdin:8\.\s+List mode, by --compat 4/);
    assert.match(stdout, /text="Itinéraires"/);
  });

  it('converts a folder past its broken files, and sums up', () => {
    const folder = folderWith({
      'A.aspx': fixture('unclosed-quote.aspx'),
      'B/Web.config': webConfig('<pages controlRenderingCompatibilityVersion="3.5" />'),
      'B/C/Web.config': webConfig(''),
      'B/C/Menu.ASCX': menu('Odd="\x1b[2J" Width="<%= \x1b %>"'),
      'Plain.aspx': '<p>',
      'obj/Copy.aspx': menu(),
    });
    const { status, stdout, stderr } = run(folder, 'convert .');
    assert.equal(status, 2);
    assert.match(stdout, /Table mode/);
    assert.match(stderr, /^A.aspx:2:17: error: The quote/m);
    assert.match(
      stderr,
      /Converted 1 menu in 1 of 3 files, with 2 notes. 1 file could not be converted.\n$/,
    );
    assert.ok(!stderr.includes('\x1b'));
  });

  it('tells no menu from a file that cannot be read', () => {
    const none = run(FIXTURES, 'convert - --json', '<p>');
    assert.deepEqual([none.status, JSON.parse(none.stdout)], [1, { menus: [] }]);
    assert.match(none.stderr, /No menu was found in standard input/);
    const missing = run(FIXTURES, 'convert gone.aspx quirks.master');
    assert.equal(missing.status, 2);
    assert.match(missing.stderr, /^gone.aspx: error: It cannot be read: no such file/m);
    assert.match(missing.stdout, /id="Desk"/);
  });

  it('expands wildcards that the shell left as typed', () => {
    const folder = folderWith({
      'A.Master': menu(),
      'B (1).master': menu(),
      'C.aspx': menu(),
      'Admin/Old/D.master': menu(),
      'obj/Copy.master': menu(),
    });
    const filesOf = (pattern) =>
      JSON.parse(run(folder, `convert --json ${pattern}`).stdout).menus.map(({ file }) => file);
    assert.deepEqual(filesOf('*.master'), ['A.Master', 'B (1).master']);
    assert.deepEqual(filesOf('**/?.master'), ['A.Master', 'Admin/Old/D.master']);
    const { status, stderr } = run(folder, 'convert Admin/*.ascx');
    assert.deepEqual(
      [status, stderr.split('. ')[0]],
      [2, 'Admin/*.ascx: error: No file matches it'],
    );
  });

  it('refuses a file by its size, unread', () => {
    const folder = folderWith({ 'Huge.aspx': '', 'Web.config': '', 'A.aspx': menu() });
    // Node cannot read a file of this size whole.
    for (const name of ['Huge.aspx', 'Web.config']) truncateSync(join(folder, name), 2 ** 31 + 1);
    const { status, stdout, stderr } = run(folder, 'convert .');
    assert.equal(status, 2);
    assert.match(stderr, /^Huge.aspx:1:1: error: The file is over the limit of 32 MB/m);
    assert.match(stderr, /^Web.config:1:1: note: The file is over the limit of 32 MB/m);
    assert.match(stdout, /<asp-menu/);
  });

  it('converts a page of items in a heap of 16 times its size, besides Node itself', () => {
    const item = '<asp:MenuItem Text="a" Value="b" Target="c" ToolTip="d" Odd="e" />\n';
    const folder = folderWith({ 'A.aspx': menuOfItems(item.repeat(2 ** 21 / item.length)) });
    const { status } = run(folder, 'convert A.aspx --out a.html', '', ['--max-old-space-size=48']);
    assert.equal(status, 0);
  });

  it('writes a file, or a folder with a file for each page', () => {
    const folder = folderWith({ 'old/A.master': menu(), 'old/B/A.master': menu('Width="7"') });
    const read = (path) => readFileSync(join(folder, path), 'utf8');
    assert.equal(run(folder, 'convert old --out new').stdout, '');
    assert.match(read('new/B/A.master.html'), /width="7px"/);
    assert.doesNotMatch(read('new/A.master.html'), /width/);
    run(folder, 'convert old --json -o new');
    assert.equal(JSON.parse(read('new/menus.json')).menus.length, 2);
    run(folder, 'convert old -o all.html');
    assert.equal(read('all.html').match(/<\/asp-menu>/g).length, 2);
  });

  it('writes Razor files that name their package, and components that start with a capital', () => {
    const folder = folderWith({ 'old/admin/my-site.master': menu() });
    const read = (path) => readFileSync(join(folder, path), 'utf8');
    run(folder, 'convert old --to razor -o new');
    assert.match(read('new/admin/my-site.master.cshtml'), /^@addTagHelper .*<asp-menu /s);
    run(folder, 'convert old --to blazor -o new');
    assert.match(read('new/admin/MySiteMaster.razor'), /^@using AspMenus\n.*<AspMenu /s);
  });

  it('counts the notes that need no action, and prints them with --verbose or in JSON', () => {
    const input = menu('StaticMenuStyle-ForeColor="Red" ItemWrap="true"');
    const quiet = run(FIXTURES, 'convert --json', input);
    assert.equal(quiet.stderr, 'Left out 2 notes that need no action: see --verbose.\n');
    const { notes } = JSON.parse(quiet.stdout).menus[0];
    assert.deepEqual(
      notes.map(({ informational }) => informational),
      [true, true],
    );
    assert.equal(run(FIXTURES, 'convert --verbose', input).stderr.match(/ note: /g).length, 2);
  });

  it('converts breadcrumbs too, and gives a note on a shared file once', () => {
    const folder = folderWith({
      'A.aspx': '<asp:SiteMapPath ID="A" />',
      'B.aspx': '<asp:SiteMapPath ID="B" />',
      'Web.sitemap': '<siteMap />',
    });
    const { status, stdout, stderr } = run(folder, 'convert .');
    assert.deepEqual([status, stdout.match(/<asp-breadcrumb/g).length], [0, 2]);
    assert.match(stderr, /Converted 0 menus and 2 breadcrumbs in 2 of 2 files, with 1 note\./);
  });

  it('never overwrites an input, under any of its names', () => {
    const folder = folderWith({ 'a.txt': menu(), 'b.aspx': menu() });
    linkSync(join(folder, 'a.txt'), join(folder, 'b.aspx.html'));
    for (const args of ['a.txt -o ./a.txt', 'a.txt -o b.aspx', 'a.txt b.aspx -o .']) {
      const { status, stderr } = run(folder, `convert ${args}`);
      assert.equal(status, 3);
      assert.match(stderr, /--out would overwrite/);
    }
    for (const name of ['a.txt', 'b.aspx'])
      assert.equal(readFileSync(join(folder, name), 'utf8'), menu());
    assert.ok(!existsSync(join(folder, 'a.txt.html')));
  });

  it('prints its help and its version', () => {
    assert.match(run(FIXTURES, 'convert --help').stdout, /^Usage: asp-menu convert.*Exit codes/s);
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    assert.deepEqual(run(FIXTURES, '--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
  });

  for (const [args, message] of [
    ['quirks.master', /no command "quirks.master". Use asp-menu convert/],
    ['convert --jsn', /Unknown option '--jsn'. See asp-menu --help/],
    ['convert --json --page', /either --json or --page/],
    ['convert --to jsx', /--to cannot be "jsx". Use one of html, razor, blazor/],
    ['convert --to razor --page', /--page previews HTML only/],
    ['convert --compat old', /--compat cannot be "old"/],
    ['convert --root gone', /--root gone is not a folder/],
    ['convert quirks.master --root site', /outside --root site/],
    ['convert quirks.master --out quirks.master/a.html', /cannot be written/],
  ]) {
    it(`explains what is wrong with: ${args}`, () => {
      const { status, stdout, stderr } = run(FIXTURES, args);
      assert.deepEqual([status, stdout], [3, '']);
      assert.match(stderr, message);
    });
  }
});
