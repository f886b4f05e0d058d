export const MAX_ITEMS = 200_000;
export const MAX_LEVELS = 32;
export const MAX_FILE_MEGABYTES = 32;
export const MAX_INCLUDE_DEPTH = 16;
