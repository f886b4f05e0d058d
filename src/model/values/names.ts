/** `staticDisplayLevels` to `static-display-levels`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** `Object.keys`, keeping the key type of a table that the project itself declares. */
export const keysOf = Object.keys as <T extends object>(table: T) => (keyof T & string)[];

/** Finds members by their names in lower case, as .NET and its users spell them in any case. */
export function byLowerCase<T extends string>(members: readonly T[], suffix = ''): Map<string, T> {
  return new Map(members.map((member) => [member.toLowerCase() + suffix, member]));
}
