const HUNDRED = { fanout: [10, 3, 2] };
const THOUSAND = { fanout: [10, 10, 9] };
const TEN_THOUSAND = { fanout: [10, 10, 10, 9] };
const HUNDRED_THOUSAND = { fanout: [10, 10, 10, 99] };
const WIDE = { fanout: [10, 10], first: 1000 };

/**
 * Only contenders of a scenario's `kind` take part, which is `bar` unless it says otherwise. `needs`
 * names a further trait. `steps` adds arrow keys and hover, and `paints` times the first paint instead.
 * A `query` is typed into a search field, a key at a time.
 */
export const SCENARIOS = {
  visit: { shape: HUNDRED, isVisit: true },
  100: { shape: HUNDRED },
  '1k': { shape: THOUSAND },
  '10k': { shape: TEN_THOUSAND },
  '100k': { shape: HUNDRED_THOUSAND, needs: 'scales' },
  narrow: { shape: { fanout: [10, 10] }, steps: true },
  wide: { shape: WIDE, steps: true },
  paint: { shape: WIDE, paints: true },
  paintDetailed: { shape: { ...WIDE, isDetailed: true }, paints: true, needs: 'details' },
  paintSlow: { shape: WIDE, paints: true, isSlowed: true },
  rows10: { shape: { fanout: [10, 5] }, kind: 'rows' },
  rows10k: { shape: { fanout: [10_000, 5] }, kind: 'rows' },
  served150: { shape: { fanout: [10, 14] }, kind: 'served' },
  served1500: { shape: { fanout: [10, 149] }, kind: 'served' },
  search1k: { shape: THOUSAND, kind: 'search', query: '7.3.5' },
  search10k: { shape: TEN_THOUSAND, kind: 'search', query: '7.3.5' },
  search100k: { shape: HUNDRED_THOUSAND, kind: 'search', query: '7.3.5', needs: 'scales' },
  sitemap10k: { shape: TEN_THOUSAND, needs: 'sitemaps', sitemap: '/10k.sitemap' },
  sitemap100k: { shape: HUNDRED_THOUSAND, needs: 'sitemaps', sitemap: '/100k.sitemap' },
};
