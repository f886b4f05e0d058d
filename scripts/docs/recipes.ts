import { readFileSync } from 'node:fs';

const RECIPE = /(<!-- from (\S+) -->\s+```\w+\n)[^]*?^```/gm;

/** Refills each code block that follows a `<!-- from FILE -->` comment with that file. */
export function refillRecipes(page: string): string {
  return page.replace(
    RECIPE,
    (_, start: string, file: string) => `${start}${readFileSync(file, 'utf8')}\`\`\``,
  );
}
