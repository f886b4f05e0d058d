import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createSSRApp, h } from 'vue';
import { AspMenu } from '../../../src/frameworks/react.js';
import { VAspMenu } from '../../../src/frameworks/vue.js';
import { renderToString } from '../../../src/server/index.js';
import { addMarkup, afterThisTest, expect, pageOf, settle, until } from '../../support/browser.js';

const items = [{ text: 'Docs', navigateUrl: '/docs' }];

const HYDRATORS = {
  React(stage, complain) {
    const menu = createElement(AspMenu, { items });
    const root = hydrateRoot(stage, menu, { onRecoverableError: complain });
    afterThisTest(() => root.unmount());
  },
  Vue(stage, complain) {
    const app = createSSRApp({ render: () => h(VAspMenu, { items }) });
    app.config.warnHandler = complain;
    app.mount(stage);
    afterThisTest(() => app.unmount());
  },
};

describe("a server's menu", () => {
  for (const [framework, hydrate] of Object.entries(HYDRATORS)) {
    it(`is taken over by ${framework}, and keeps its focus`, async () => {
      const stage = addMarkup(renderToString(items));
      const menu = pageOf(stage.firstChild);
      stage.querySelector('a').focus();
      // As React does while a larger app hydrates.
      stage.addEventListener('focusin', (event) => event.stopPropagation(), { capture: true });
      const complaints = [];
      hydrate(stage, (complaint) => complaints.push(complaint));
      await until(() => !stage.querySelector('asp-menu > ul'));
      await settle();
      expect(menu.element.items).to.equal(items);
      expect([menu.focused, complaints]).to.eql(['Docs', []]);
    });
  }
});
