import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertNotes, convertOne, menu, menuOfItems } from './support.js';

const body = ({ html }) => html.slice(html.indexOf('*@\n') + 3);
const HANDLED = '<asp:Menu ID="M" OnMenuItemClick="Go" ToolTip="<%= Tip %>" />';

describe('Razor output', () => {
  const toRazor = (source) => convertOne(source, { to: 'razor' });

  it('has no @ that Razor would read as code, and keeps the text', () => {
    const result = toRazor(
      menuOfItems(
        '<asp:MenuItem Text="Follow @hints" /><asp:MenuItem Text="<b>@me</b>" NavigateUrl="/@me" />',
      ),
    );
    assert.doesNotMatch(body(result), /@/);
    assert.match(result.html, /<asp-menu-item text="Follow &#64;hints">/);
    assert.match(result.html, /<template><b>&#64;me<\/b><\/template>/);
    assert.equal(result.items[0].text, 'Follow @hints');
  });

  it('has a comment that no ID can end', () => {
    assert.deepEqual(toRazor('<asp:Menu ID="a*@b" />').html.match(/@\*|\*@/g), ['@*', '*@']);
  });

  it('comes with notes that name the C# cure', () => {
    assertNotes(toRazor(HANDLED), /asp-items/, /OnPost/, /@Model/);
  });
});

describe('Blazor output', () => {
  const toBlazor = (source) => convertOne(source, { to: 'blazor' });

  it('has components with typed parameters', () => {
    const source = menu('Orientation="Horizontal" Enabled="false" ToolTip="Hi" BackColor="Red"');
    assert.equal(
      body(toBlazor(source)),
      `<AspMenu
  id="M"
  Theme="original"
  Orientation="MenuOrientation.Horizontal"
  Disabled="true"
  title="Hi"
>
  <asp-menu-style name="menu" back-color="Red"></asp-menu-style>
  <AspMenuItem Text="Home" />
</AspMenu>`,
    );
  });

  it('has a C# literal for text that Razor would misread', () => {
    const { html } = toBlazor(menuOfItems(`<asp:MenuItem Text='@a &amp; "b\\"' />`));
    assert.ok(html.includes(String.raw`Text="@("@a & \"b\\\"")"`), html);
  });

  it('comes with notes that name the C# cure', () => {
    assertNotes(toBlazor(HANDLED), /Items="items"/, /OnMenuItemClick="e =>/, /"@value"/);
  });
});
