const pending = [];

/** Runs `undo` when the current test ends, last registered first. */
export function afterThisTest(undo) {
  pending.push(undo);
}

export async function cleanUp() {
  while (pending.length) await pending.pop()();
}

afterEach(cleanUp);
