import { render } from 'lit';
import { isTableMode, type OptionName } from '../../../src/model/options/options.js';
import type { CodeBlock } from '../../site/code-block.js';
import { required, stayOnPage } from '../../site/dom.js';
import { withPackageFiles } from '../../site/package-files.js';
import '../../site/site.js';
import { controls } from './controls.js';
import { EventLog } from './event-log.js';
import { itemsMarkup, toMarkup } from './markup.js';
import { OPTION_GROUPS } from './option-groups.js';
import { defaultText, propertyValue, readSettings, toQuery } from './settings.js';

const log = new EventLog(required('#event-log'));
let settings = readSettings(location.search);
let shownGroup = OPTION_GROUPS[0]?.title ?? '';

/** The first preview has the settings as they are. The second has them in the other mode. */
const previews = ['first', 'second'].map((place) => {
  const stage = required<HTMLFormElement>(`#${place}-stage`);
  const title = required(`#${place}-title`);
  log.watch(stage, () => title.textContent);
  stayOnPage(stage);
  stage.addEventListener('submit', (event) => {
    event.preventDefault();
    const detail = JSON.stringify(Object.fromEntries(new FormData(stage)));
    log.add({ source: title.textContent, type: 'submit', detail });
  });
  return { stage, title };
});

function showMenus(): void {
  let otherMode: 'list' | 'table' | undefined;
  for (const { stage, title } of previews) {
    const menu = document.createElement('asp-menu');
    menu.innerHTML = itemsMarkup(settings);
    for (const [name, text] of settings) Object.assign(menu, { [name]: propertyValue(name, text) });
    if (otherMode) {
      menu.renderingMode = otherMode;
      // Two landmarks may not share a name.
      menu.label &&= `${menu.label}, ${otherMode} mode`;
    }
    title.textContent = isTableMode(menu) ? 'Table' : 'List';
    otherMode = isTableMode(menu) ? 'list' : 'table';
    stage.replaceChildren(menu);
  }
}

function showControls(group: string): void {
  shownGroup = group;
  render(controls(settings, change, group, showControls), required('#controls'));
}

function show(): void {
  showMenus();
  showControls(shownGroup);
  required<CodeBlock>('#markup').code = withPackageFiles(toMarkup(settings));
}

function navigate(query: string): void {
  settings = readSettings(query);
  history.replaceState(null, '', query || location.pathname);
  show();
}

function change(name: OptionName, text: string): void {
  if (text === defaultText(name)) settings.delete(name);
  else settings.set(name, text);
  navigate(toQuery(settings));
}

// Stands in for the function that a Web Forms page has, for `post-back-target`.
Object.assign(window, {
  __doPostBack: (target: string, argument: string): void =>
    log.add({ source: 'Page', type: '__doPostBack', detail: JSON.stringify({ target, argument }) }),
});

required('#reset').addEventListener('click', () => navigate(''));
required('#clear-log').addEventListener('click', () => log.clear());
show();
