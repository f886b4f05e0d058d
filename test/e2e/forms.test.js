import assert from 'node:assert/strict';
import { text as readText } from 'node:stream/consumers';
import { test } from 'node:test';
import { findItem, htmlPage, MODES, visit } from '../support/e2e.js';

const ITEMS = `
  <asp-menu-item text="Away" navigate-url="/away"></asp-menu-item>
  <asp-menu-item text="Files" value="C:\\Files">
    <asp-menu-item text="Either" value="a|b &amp;amp; 'ç' 100%"></asp-menu-item>
  </asp-menu-item>
  <asp-menu-item text="First" value="twin"></asp-menu-item>
  <asp-menu-item text="Second" value="twin"></asp-menu-item>`;

/** What a Web Forms page has for postbacks. */
const POST_BACK = `
  <input type="hidden" name="__EVENTTARGET"><input type="hidden" name="__EVENTARGUMENT">
  <script>
    function __doPostBack(target, argument) {
      const [form] = document.forms;
      form.__EVENTTARGET.value = target;
      form.__EVENTARGUMENT.value = argument;
      form.submit();
    }
  </script>`;

/** Opens a page with a form. `posts` has the fields of each post that the server got. */
async function visitForm(t, content, pages = {}) {
  const posts = [];
  async function receive(request, response) {
    posts.push(Object.fromEntries(new URLSearchParams(await readText(request))));
    response.writeHead(200, { 'content-type': 'text/html' }).end(htmlPage('Thanks'));
  }
  // The unload listener keeps the page out of the back-forward cache, so that Back loads it anew.
  const form = htmlPage(`<form method="post" action="/post">${content}</form>
    <script>addEventListener('unload', () => {}); window.loadedAt = performance.timeOrigin</script>`);
  const home = { body: form, headers: { 'cache-control': 'no-store' } };
  const { page } = await visit(t, {
    pages: { '/': home, '/post': receive, '/away': htmlPage('Away'), ...pages },
  });
  return { page, posts };
}

async function clickThrough(page, ...texts) {
  for (const text of texts) await (await findItem(page, text)).click();
}

const leaveBy = (page, ...texts) =>
  Promise.all([page.waitForNavigation(), clickThrough(page, ...texts)]);

async function goBackToNewPage(page, leave) {
  const loadedAt = await page.evaluate('loadedAt');
  await leave();
  await page.goBack();
  assert.notEqual(await page.evaluate('loadedAt'), loadedAt);
}

const selectedText = (page) =>
  page
    .waitForSelector('asp-menu .selected', { timeout: 10_000 })
    .then((item) => item.evaluate(({ textContent }) => textContent.trim()));

for (const mode of MODES) {
  const menu = (attributes, items = ITEMS) =>
    `<asp-menu rendering-mode="${mode}" ${attributes}>${items}</asp-menu>`;

  test(`autoPostBack posts the path with the other fields (${mode} mode)`, async (t) => {
    const content = `<input name="note" value="Hi">${menu('name="place" auto-post-back')}`;
    const { page, posts } = await visitForm(t, content);
    await leaveBy(page, 'Files', 'Either');
    assert.deepEqual(posts, [{ note: 'Hi', place: "C:\\Files/a|b &amp; 'ç' 100%" }]);
    await page.goBack();
    await leaveBy(page, 'Away');
    assert.equal(posts.length, 1);
    assert.deepEqual(page.problems, []);
  });

  test(`postBackTarget posts the fields of a Web Forms postback (${mode} mode)`, async (t) => {
    const content = POST_BACK + menu('post-back-target="ctl00$Main$Menu1" auto-post-back');
    const { page, posts } = await visitForm(t, content);
    await leaveBy(page, 'Files', 'Either');
    assert.deepEqual(posts, [
      { __EVENTTARGET: 'ctl00$Main$Menu1', __EVENTARGUMENT: "C:*|*Files\\a||b &amp; 'ç' 100%" },
    ]);
  });

  test(`Back restores the very item that was selected (${mode} mode)`, async (t) => {
    const { page } = await visitForm(t, menu('name="place" selected-path="twin"'));
    await goBackToNewPage(page, () => leaveBy(page, 'Second', 'Away'));
    assert.equal(await selectedText(page), 'Second');
    assert.deepEqual(page.problems, []);
  });

  test(`Back restores a selection among items that load later (${mode} mode)`, async (t) => {
    const items = [{ text: 'Away', navigateUrl: '/away' }, { text: 'Jazz' }];
    const { page } = await visitForm(t, menu('name="genre" src="/items.json"', ''), {
      '/items.json': JSON.stringify(items),
    });
    await goBackToNewPage(page, () => leaveBy(page, 'Jazz', 'Away'));
    assert.equal(await selectedText(page), 'Jazz');
    assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('genre')), 'Jazz');
  });
}

test('autoPostBack waits for the form to be valid, and a submit button posts the path', async (t) => {
  const content = `<input name="note" required><button>Send</button>
    <asp-menu name="place" auto-post-back>${ITEMS}</asp-menu>`;
  const { page, posts } = await visitForm(t, content);
  await clickThrough(page, 'First');
  await page.type('input', 'Hi');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.deepEqual(posts, [{ note: 'Hi', place: 'twin' }]);
});
