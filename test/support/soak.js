/** True under `--soak`, where random tests run long and sweeps try every combination. */
export const isSoak = globalThis.document
  ? document.documentElement.dataset.soak === 'true'
  : process.env.TEST_SOAK === 'true';
