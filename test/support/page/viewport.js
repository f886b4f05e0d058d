export const DEFAULT_VIEWPORT = { width: 800, height: 600 };
