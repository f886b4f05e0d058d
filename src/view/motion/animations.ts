const TIMING_KEYS = ['offset', 'computedOffset', 'easing', 'composite'];

function effectOf({ effect }: Animation): KeyframeEffect | undefined {
  const hasKeyframes = (value: AnimationEffect): value is KeyframeEffect => 'getKeyframes' in value;
  return effect && hasKeyframes(effect) ? effect : undefined;
}

export function keyframesOf(animation: Animation): ComputedKeyframe[] {
  return effectOf(animation)?.getKeyframes() ?? [];
}

/** In camel case. */
export function propertiesOf(animation: Animation): string[] {
  const keys = keyframesOf(animation).flatMap(Object.keys);
  return keys.filter((key) => !TIMING_KEYS.includes(key));
}

export function isTransition(animation: Animation): boolean {
  return 'transitionProperty' in animation;
}

/** In milliseconds. It is not finite for one that is endless, or is driven by scrolling. */
export function lengthOf({ effect }: Animation): number {
  const end = effect?.getComputedTiming().endTime;
  return typeof end === 'number' ? end : Infinity;
}

/** The animations and transitions of an element, its pseudo-elements and its content. */
export function runningIn(element: Element): Animation[] {
  return element.getAnimations({ subtree: true }).filter((each) => each.playState === 'running');
}

export function hasEnd(animation: Animation): boolean {
  return Number.isFinite(lengthOf(animation));
}

/** Resolves once each has ended or was cut short. */
export function whenOver(animations: Animation[]): Promise<unknown> {
  return Promise.allSettled(animations.map(({ finished }) => finished));
}

/** Has the browser apply what has changed, so that the next change starts from there. */
export function flushStyles(element: Element): void {
  element.getAnimations();
}

function keyframeAnimationsOf(element: Element): Animation[] {
  return element
    .getAnimations()
    .filter((each) => 'animationName' in each && each.playState === 'running');
}

/**
 * Returns what `change` has started. A transition that replaces another goes on from where that one
 * was, and this makes keyframes do the same.
 */
export function startedBy(element: Element, change: () => void): Animation[] {
  const before = new Set(runningIn(element));
  const style = getComputedStyle(element);
  const present = Object.fromEntries(
    keyframeAnimationsOf(element)
      .flatMap(propertiesOf)
      .map((name) => [name, String(Reflect.get(style, name))]),
  );
  change();
  if (Object.keys(present).length) {
    for (const animation of keyframeAnimationsOf(element)) {
      if (!before.has(animation)) startFrom(present, animation);
    }
  }
  return runningIn(element).filter((each) => !before.has(each));
}

function startFrom(values: Record<string, string>, animation: Animation): void {
  const frames = keyframesOf(animation);
  // One that plays backwards starts at its last keyframe.
  const offset = animation.effect?.getTiming().direction?.endsWith('reverse') ? 1 : 0;
  const start = frames.map((frame) => (frame.offset === offset ? { ...frame, ...values } : frame));
  effectOf(animation)?.setKeyframes(start);
}
