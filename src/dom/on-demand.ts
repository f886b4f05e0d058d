import { MenuError, messageOf, reportThrown, type Report } from '../model/errors.js';

let attempts = 0;

/** Code that a closed bar can do without, and that a bundler therefore puts in a file of its own. */
export class OnDemand<Module extends object> {
  /** Undefined until it has arrived. */
  module?: Module;
  #request?: Promise<Module>;

  /** `purpose` completes "The code that …". `knownExport` tells the module from any other. */
  constructor(
    private readonly purpose: string,
    private readonly knownExport: NoInfer<keyof Module>,
    private readonly fetch: () => Promise<Module>,
  ) {}

  /** Rejects with a `MenuError`, and the next call then tries again. */
  async get(): Promise<Module> {
    try {
      this.#request ??= this.fetch().catch((error: unknown) => this.#fetchAgain(error));
      return (this.module = await this.#request);
    } catch (error) {
      this.#request = undefined;
      throw new MenuError(
        'network',
        `The code that ${this.purpose} did not load: ${messageOf(error)}. Check that all the files of your build are published.`,
      );
    }
  }

  /** As `get`, but it reports a failure instead of rejecting. */
  async load(report?: Report): Promise<void> {
    try {
      await this.get();
    } catch (error) {
      if (report) reportThrown(report, 'network', error);
    }
  }

  /**
   * A bundler's own loader, such as webpack's, tries again when it is asked. A browser's `import()`,
   * which fails with a `TypeError`, may remember the failure, and then needs another URL.
   */
  async #fetchAgain(error: unknown): Promise<Module> {
    const [url] = /https?:\/\/\S+\.m?js\b/.exec(messageOf(error)) ?? [];
    if (!url || !(error instanceof TypeError)) return this.fetch();
    const file = (await import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${url}?attempt=${++attempts}`
    )) as Record<string, unknown>;
    const isModule = (value: unknown): value is Module =>
      typeof value === 'object' && !!value && this.knownExport in value;
    // A file that holds several modules exports each as an object.
    return [file, ...Object.values(file)].find(isModule) ?? this.fetch();
  }
}
