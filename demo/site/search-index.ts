import MiniSearch from 'minisearch';
import sections from 'virtual:manual-sections';

/** The part of the manual under one heading. */
export interface Section {
  /** From the site's `manual` folder. */
  url: string;
  level: number;
  chapter: string;
  heading: string;
  text: string;
}

const index = new MiniSearch<Section>({
  idField: 'url',
  fields: ['heading', 'chapter', 'text'],
  // So that "collapse-below" and "collapseBelow" find each other.
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u),
  searchOptions: { boost: { heading: 4 }, prefix: true, fuzzy: 0.15, combineWith: 'AND' },
});
index.addAll(sections);

/** The sections that have all the words, best first. */
export function search(query: string): Section[] {
  return index.search(query).flatMap(({ id }) => sections.filter(({ url }) => url === id));
}
