import { messageOf, type Report } from '../model/errors.js';

let attempts = 0;

/** Some browsers remember a module that failed, and fetch it again only under another URL. */
function importAgain(error: unknown): Promise<unknown> {
  const [url] = /https?:\/\/\S+\.m?js\b/.exec(messageOf(error)) ?? [];
  if (!url) throw error;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}?attempt=${++attempts}`);
}

/** Code that a closed bar can do without, and that a bundler therefore puts in a file of its own. */
export class OnDemand<Module extends object> {
  /** Undefined until it has arrived. */
  module?: Module;
  #request?: Promise<unknown>;

  /** `purpose` completes "The code that …". */
  constructor(
    private readonly purpose: string,
    private readonly fetch: () => Promise<Module>,
  ) {}

  /** Never rejects. After a failure, which is reported, the next call tries again. */
  async load(report?: Report): Promise<void> {
    if (this.module) return;
    try {
      this.module = (await (this.#request ??= this.fetch().catch(importAgain))) as Module;
    } catch (error) {
      this.#request = undefined;
      report?.(
        'network',
        `The code that ${this.purpose} did not load: ${messageOf(error)}. Check that all the files of your build are published.`,
      );
    }
  }
}
