import { median } from './statistics.js';
import { SLOWDOWN } from './visit.js';

const STEPS = 8;

/** Runs an action between two quiet moments. The probe's idle polling is not the menu's work. */
async function measure(tab, action) {
  const before = await tab.cpuTimeOnceQuiet();
  const timing = await action();
  return { ...timing, cpu: (await tab.cpuTimeOnceQuiet()) - before - timing.idle };
}

async function measureMount(tab, sitemap, watch) {
  const heapBefore = await tab.heapSize();
  const mount = await measure(tab, () => watch('mount', () => tab.probe('timeMount', sitemap)));
  const heapGrowth = ((await tab.heapSize()) - heapBefore) / 1000;
  const elements = await tab.probe('countElements');
  if (!(await tab.probe('isBarClickable'))) throw new Error('The bar cannot be clicked.');
  return { mount: mount.wall, mountCpu: mount.cpu, heapGrowth, elements };
}

function measureInput(tab, phase, watch, send) {
  return measure(tab, () => watch(phase, () => send().then(() => tab.probe('result'))));
}

async function measureOpen(tab, key, watch) {
  await tab.probe('expectOpen');
  const open = await measureInput(tab, 'open', watch, () => tab.page.keyboard.press(key));
  await tab.page.waitForFunction('probe.isSubmenuClickable()', { timeout: 5000 });
  return { open: open.busy, openCpu: open.cpu };
}

/** `prepare` readies the probe for one step, and gives the function that sends its input. */
async function measureSteps(tab, phase, watch, prepare) {
  const steps = [];
  for (let step = 0; step < STEPS; step++) {
    steps.push(await measureInput(tab, phase, watch, await prepare(step)));
  }
  return {
    [phase]: median(steps.map(({ busy }) => busy)),
    [`${phase}Cpu`]: median(steps.map(({ cpu }) => cpu)),
  };
}

function measureArrowKeys(tab, watch) {
  return measureSteps(tab, 'arrow', watch, async () => {
    await tab.probe('expectFocusMove');
    return () => tab.page.keyboard.press('ArrowDown');
  });
}

function measureHover(tab, watch) {
  return measureSteps(tab, 'hover', watch, async (row) => {
    const [x, y] = await tab.probe('centerOfRow', row);
    await tab.probe('expectHover', row);
    return () => tab.page.mouse.move(x, y);
  });
}

async function measurePaint(tab, key, isSlowed) {
  await tab.probe('timeMount');
  await tab.probe('expectPaint');
  await tab.cpuTimeOnceQuiet();
  if (isSlowed) await tab.session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await tab.page.keyboard.press(key);
  return tab.probe('result');
}

/** The first key is timed too, whose letter matches a large part of the items. */
async function measureSearch(tab, query, watch) {
  await tab.probe('mountSearch');
  const keys = [];
  for (const key of query) {
    await tab.probe('expectResults', query.slice(0, keys.length + 1));
    keys.push(await measureInput(tab, 'search', watch, () => tab.page.keyboard.press(key)));
  }
  if (tab.errors.length > 0) throw new Error(tab.errors[0]);
  const times = keys.map(({ wall }) => wall);
  return {
    search: median(times),
    slowestSearch: Math.max(...times),
    slowestSearchCpu: Math.max(...keys.map(({ cpu }) => cpu)),
  };
}

/** Takes every figure of one scenario. `watch(phase, action)` wraps each timed action. */
export async function takeSample(tab, scenario, traits, watch) {
  const { shape, sitemap, steps, paints, isSlowed, query } = scenario;
  await tab.probe('prepare', shape);
  if (query) return measureSearch(tab, query, watch);
  if (paints) return measurePaint(tab, traits.openKey, isSlowed);
  const figures = {
    ...(await measureMount(tab, sitemap, watch)),
    ...(await measureOpen(tab, traits.openKey, watch)),
    ...(steps && traits.arrowKeys && (await measureArrowKeys(tab, watch))),
    ...(steps && (await measureHover(tab, watch))),
  };
  if (tab.errors.length > 0) throw new Error(tab.errors[0]);
  return figures;
}
