import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createSSRApp, h, shallowRef } from 'vue';
import { AspBreadcrumb } from '../../../src/frameworks/react.js';
import { VAspBreadcrumb } from '../../../src/frameworks/vue.js';
import { renderBreadcrumbToString } from '../../../src/server/index.js';
import {
  activeElement,
  addMarkup,
  afterThisTest,
  expect,
  press,
  settle,
  until,
} from '../../support/browser.js';
import { shopItems } from '../breadcrumb/support.js';

/** Each takes over a server's HTML, and returns a function that gives it new props. */
const HYDRATORS = {
  React(stage, props, complain) {
    const breadcrumb = (more) => createElement(AspBreadcrumb, { ...props, ...more });
    const root = hydrateRoot(stage, breadcrumb(), { onRecoverableError: complain });
    afterThisTest(() => root.unmount());
    return (more) => root.render(breadcrumb(more));
  },
  Vue(stage, props, complain) {
    const changes = shallowRef();
    const app = createSSRApp({ render: () => h(VAspBreadcrumb, { ...props, ...changes.value }) });
    app.config.warnHandler = complain;
    app.mount(stage);
    afterThisTest(() => app.unmount());
    return (more) => (changes.value = more);
  },
};

describe("a server's breadcrumb", () => {
  for (const [framework, hydrate] of Object.entries(HYDRATORS)) {
    it(`is taken over by ${framework}, keeps its focus, and follows the router`, async () => {
      const items = shopItems();
      const options = { currentUrl: '/av/hdmi', pathSeparator: '|' };
      const stage = addMarkup(renderBreadcrumbToString(items, options));
      await settle();
      stage.querySelector('nav [href="/av"]').focus();

      const complaints = [];
      const navigate = (currentUrl) => update({ currentUrl });
      const update = hydrate(stage, { items, ...options, navigate }, (it) => complaints.push(it));
      await until(() => !stage.querySelector('asp-breadcrumb > ol'));
      await settle();
      expect(stage.textContent).to.equal('Home|Audio/Video|Cables|HDMI');
      expect(activeElement().textContent).to.equal('Audio/Video');

      await press('Enter');
      await until(() => stage.textContent === 'Home|Audio/Video');
      expect(complaints).to.eql([]);
    });
  }
});
