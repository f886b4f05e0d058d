import type { Targets } from './targets.js';

/** What a pop-up is for. */
export interface Scope {
  buttons: Targets;
  areas: Targets;
}

type Kind = keyof Scope;

/** The pop-ups that are in a page. Of nested areas, only the innermost may answer. */
export const scopes = new Set<Scope>();

function firstIndex(scope: Scope, path: EventTarget[], kinds: Kind[]): number {
  return Math.min(...kinds.map((kind) => scope[kind].indexIn(path)).filter((index) => index >= 0));
}

/** The button or area of this pop-up that an event is for, unless another pop-up has one within it. */
export function invokerOf(scope: Scope, event: Event, ...kinds: Kind[]): HTMLElement | undefined {
  const path = event.composedPath();
  const index = firstIndex(scope, path, kinds);
  const isOutdone = [...scopes].some((other) => firstIndex(other, path, kinds) < index);
  return isOutdone ? undefined : (path[index] as HTMLElement | undefined);
}
