import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Runs a menu's updates where there is no Lit element to do so. */
export class UpdateLoop implements ReactiveControllerHost {
  readonly #controllers = new Set<ReactiveController>();
  #pending?: Promise<void>;
  #isStopped = false;

  /** `draw` brings the view in step with the state. `wait` may hold an update back. */
  constructor(
    private readonly draw: () => void,
    private readonly wait: () => Promise<unknown> | undefined = () => undefined,
  ) {}

  get updateComplete(): Promise<boolean> {
    return this.#pending?.then(() => this.updateComplete) ?? Promise.resolve(true);
  }

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
  }

  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  requestUpdate(): void {
    this.#pending ??= Promise.resolve()
      .then(this.wait)
      .then(() => this.update());
  }

  /** Updates at once. */
  update(): void {
    try {
      if (this.#isStopped) return;
      for (const controller of this.#controllers) controller.hostUpdate?.();
      this.draw();
    } finally {
      this.#pending = undefined;
    }
    for (const controller of this.#controllers) controller.hostUpdated?.();
  }

  /** Has the controllers let go of the page, for good. */
  stop(): void {
    this.#isStopped = true;
    for (const controller of this.#controllers) controller.hostDisconnected?.();
  }
}
