import { OnDemand } from '../dom/on-demand.js';
import { Timer } from '../dom/timing.js';
import {
  definedFeatures,
  type Feature,
  type FeatureController,
  type FeatureMenu,
  type Features,
} from '../features/feature.js';
import { FEATURES, type FeatureName, type LoadFeature } from '../features/list.js';
import { keysOf } from '../model/values/names.js';
import type { Reading } from './menu-data.js';

/** After this long, a menu that looks wrong is better than none. */
const LONGEST_DELAY_MS = 3000;
const FIRST_RETRY_MS = 1000;
const SLOWEST_RETRY_MS = 60_000;

type Download = OnDemand<{ default: Feature }>;

const NAMES = keysOf(FEATURES);
const downloads = new Map<FeatureName, Download>();

function downloadOf(name: FeatureName, load: LoadFeature): Download {
  const download =
    downloads.get(name) ?? new OnDemand(`has the feature "${name}"`, 'default', load);
  downloads.set(name, download);
  return download;
}

export function featuresInOrder(): Feature[] {
  return NAMES.flatMap((name) => definedFeatures.get(name) ?? []);
}

/** Gives a menu the features whose code is in the page, and fetches those that it lacks and needs. */
export class FeatureLoader implements Features {
  all: readonly Feature[] = [];
  controllers: readonly FeatureController[] = [];
  readonly #controllerOf = new Map<Feature, FeatureController>();
  readonly #pending = new Map<FeatureName, Promise<void>>();
  readonly #failed = new Set<FeatureName>();
  readonly #retry = new Timer();
  #retryDelay = FIRST_RETRY_MS;
  #drawingDelay?: Promise<unknown>;

  constructor(private readonly menu: () => FeatureMenu) {}

  /** True while a feature that the menu needs is on its way, or has failed to come. */
  get isIncomplete(): boolean {
    return this.#pending.size > 0 || [...this.#failed].some((name) => !definedFeatures.has(name));
  }

  /** Takes on the features that have come since the last call. True if there were any. */
  attachNew(): boolean {
    if (this.all.length === definedFeatures.size) return false;
    this.all = featuresInOrder();
    this.controllers = this.all.map((feature) => {
      const controller = this.#controllerOf.get(feature) ?? feature.controller?.(this.menu()) ?? {};
      this.#controllerOf.set(feature, controller);
      return controller;
    });
    return true;
  }

  /** What the first feature that fills an extension point has put there. */
  find<Point extends keyof FeatureController>(point: Point): FeatureController[Point] {
    return this.controllers.find((controller) => controller[point])?.[point];
  }

  /** Starts to fetch what is missing. Returns what drawing has to wait for, if anything. */
  fetchFor(reading: Reading): Promise<unknown> | undefined {
    const delays: Promise<void>[] = [];
    for (const name of NAMES) {
      const { load } = FEATURES[name];
      if (!load || definedFeatures.has(name) || this.#pending.has(name)) continue;
      if (!FEATURES[name].isNeeded(reading, this.menu().element)) continue;
      const request = this.#fetch(name, load);
      this.#pending.set(name, request);
      const { delaysDrawing } = FEATURES[name];
      const isAwaited = delaysDrawing === true || delaysDrawing?.(reading);
      if (isAwaited && !this.#failed.has(name)) delays.push(request);
    }
    if (!delays.length) return this.#drawingDelay;
    const timeout = new Timer();
    this.#drawingDelay = new Promise<unknown>((resolve) => {
      timeout.start(LONGEST_DELAY_MS, () => resolve(undefined));
      void Promise.all(delays).then(resolve);
    }).finally(() => {
      timeout.stop();
      this.#drawingDelay = undefined;
    });
    return this.#drawingDelay;
  }

  /** Resolves once every fetch that has started is over, whether it worked or not. */
  async whenSettled(): Promise<void> {
    await Promise.all(this.#pending.values());
  }

  /** Any later update tries again after a failure, so the timer only has to ask for one. */
  async #fetch(name: FeatureName, load: LoadFeature): Promise<void> {
    const { element, report } = this.menu();
    const download = downloadOf(name, load);
    await download.load(this.#failed.has(name) ? undefined : report);
    this.#pending.delete(name);
    if (download.module) {
      // It has defined itself with another copy of the core, if the page added a query to that one's URL.
      definedFeatures.set(name, download.module.default);
      element.requestUpdate();
      return;
    }
    this.#failed.add(name);
    if (!element.isConnected) return;
    this.#retry.start(this.#retryDelay, () => {
      this.#retryDelay = Math.min(this.#retryDelay * 2, SLOWEST_RETRY_MS);
      element.requestUpdate();
    });
  }
}
