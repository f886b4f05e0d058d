import { listenInView } from '../../behavior/menu.js';
import { nextTask } from '../../dom/timing.js';
import { languageOf } from '../../dom/tree.js';
import { defineFeature, type FeatureController, type FeatureMenu } from '../feature.js';
import { controlFieldFocus } from './field-focus.js';
import { searchKeys } from './keys.js';
import { controlResultPointer } from './pointer.js';
import { searchable } from './search-body.js';
import { indexBelow } from './search-index.js';
import css from './search.css?inline';
import { Searches } from './searches.js';

function controlSearch(menu: FeatureMenu): FeatureController {
  const { host, state } = menu;
  const searches = new Searches(menu);
  controlFieldFocus(menu, searches);
  controlResultPointer(menu, searches);

  listenInView(menu, 'input', (event) => {
    const box = searches.at(event.target);
    if (!box) return;
    // A form around the menu would take it for a change to its own fields.
    event.stopPropagation();
    // The pop-outs of the rows go with those. Branches in the page's flow stay as they are.
    if (state.isEngaged) state.openTo(box === searches.ofMenu.box ? undefined : box.scope.owner);
    host.requestUpdate();
  });
  listenInView(menu, 'change', (event) => {
    if (searches.at(event.target)) event.stopPropagation();
  });

  // Reading all the items takes a moment, which passes unnoticed before the first letter.
  listenInView(menu, 'focusin', ({ target }) => {
    const box = searches.at(target);
    if (!box) return;
    const prepare = (): void => {
      const owner = state.outline.tree.follow(box.scope.owner);
      if (owner) indexBelow(state.outline, owner, languageOf(box.field));
    };
    requestAnimationFrame(() => void nextTask().then(prepare));
  });

  return {
    answerKey: searchKeys(menu, searches),
    barWrapper: {
      wrap: (context, bar, drawInside) =>
        searches.ofMenu.wrap(context, bar, drawInside, context.outline !== state.outline),
      show: () => searches.draw(),
    },
  };
}

export default defineFeature('search', {
  css,
  body: (usual, submenu) => (submenu.isSearchable ? searchable(usual) : undefined),
  controller: controlSearch,
});
