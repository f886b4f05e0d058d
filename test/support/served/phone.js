// Works the drawer of data-asp-phone="drawer" in a Puppeteer page that emulates a phone.
export const PHONE = { width: 375, height: 667, isMobile: true, hasTouch: true };

const DRAWER = 'asp-menu-phone >>> dialog:modal';

/** Runs in the page: the element's box on the screen, in the phone's own pixels. */
function boxOnScreen(element) {
  const { offsetLeft, offsetTop, scale } = visualViewport;
  const box = element.getBoundingClientRect();
  const [left, right] = [box.left, box.right].map((x) => Math.round((x - offsetLeft) * scale));
  const [top, bottom] = [box.top, box.bottom].map((y) => Math.round((y - offsetTop) * scale));
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}

/** Runs in the page: the button or link of this name, once it shows and nothing moves. */
function findControl(name) {
  const shadow = document.querySelector('asp-menu-phone')?.shadowRoot;
  if (!shadow || shadow.getAnimations().some(({ playState }) => playState === 'running')) return;
  return [...shadow.querySelectorAll('a, button')].find(
    (control) =>
      (control.ariaLabel ?? control.textContent.trim()) === name &&
      control.checkVisibility({ opacityProperty: true }),
  );
}

export class Phone {
  constructor(page) {
    this.page = page;
  }

  control(name) {
    return this.page.waitForFunction(findControl, { timeout: 10_000 }, name);
  }

  async boxOf(name) {
    return (await this.control(name)).evaluate(boxOnScreen);
  }

  async drawerBox() {
    await this.control('Close');
    return this.page.$eval(DRAWER, boxOnScreen);
  }

  /** The texts of the drawer's items and headings. */
  async texts() {
    await this.control('Close');
    return this.page.$$eval(`${DRAWER} :is([data-part=item], [data-part=heading])`, (rows) =>
      rows.map(({ textContent }) => textContent.trim()),
    );
  }

  /** Taps each control in turn, where it shows on the screen. */
  async tap(...names) {
    for (const name of names) {
      const { left, top, width, height } = await this.boxOf(name);
      const scale = await this.page.evaluate('visualViewport.scale');
      await this.page.touchscreen.tap((left + width / 2) / scale, (top + height / 2) / scale);
    }
  }

  /** Pinches about the middle of the screen until the page is larger than life. */
  async zoomIn() {
    // A drawer that is still sliding out would take the fingers.
    await this.page.waitForSelector('asp-menu-phone >>> dialog', { hidden: true });
    const session = await this.page.createCDPSession();
    // A busy browser drops part of a gesture.
    for (let tries = 0; tries < 5; tries++) {
      const { width, height, scale } = await this.page.evaluate(() => {
        const { width, height, scale } = visualViewport;
        return { width, height, scale };
      });
      if (scale > 1) return;
      const middle = { x: (width * scale) / 2, y: (height * scale) / 2 };
      await session.send('Input.synthesizePinchGesture', { ...middle, scaleFactor: 4 });
    }
    throw new Error('Pinching does not zoom the page in.');
  }
}
