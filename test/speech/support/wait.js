import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves with the first truthy result of `condition`, or with undefined after `patience` ms. */
export async function poll(condition, patience) {
  const deadline = Date.now() + patience;
  do {
    const result = condition();
    if (result) return result;
    await sleep(20);
  } while (Date.now() < deadline);
  return condition() || undefined;
}
