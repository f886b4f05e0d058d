import { readFileSync } from 'node:fs';

const RECIPE = /(<!-- from (\S+) -->\s+```\w+\n)[^]*?^```/gm;

/** Refills each code block that follows a `<!-- from FILE -->` comment with that file. */
export function refillRecipes(page) {
  return page.replace(RECIPE, (_, start, file) => `${start}${readFileSync(file, 'utf8')}\`\`\``);
}
