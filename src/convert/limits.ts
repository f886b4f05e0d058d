import { MAX_FILE_MEGABYTES, MAX_ITEMS } from '../model/items/item.js';

// No real page comes near these. They bound the memory that a file under the size limit can take.
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 2 ** 20;
export const MAX_MENUS = 50_000;
/** In one menu: each item, its ChildItems, and room for the rest. */
export const MAX_ELEMENTS = 2.5 * MAX_ITEMS;
/** In one tag. */
export const MAX_ATTRIBUTES = 100_000;
/** In one file. */
export const MAX_NOTES = 10_000;
