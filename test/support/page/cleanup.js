const pending = [];

/** Runs `undo` when the current test ends, last registered first. */
export function afterThisTest(undo) {
  pending.push(undo);
}

export async function cleanUp() {
  while (pending.length) await pending.pop()();
}

afterEach(cleanUp);

// An uncaught error fails the running test, but the runner would only log a rejection.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
