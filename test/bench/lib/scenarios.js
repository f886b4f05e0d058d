const TEN_THOUSAND = { fanout: [10, 10, 10, 9] };
const HUNDRED_THOUSAND = { fanout: [10, 10, 10, 99] };

/** `needs` names the trait without which a contender sits out. `steps` adds arrow keys and hover. */
export const SCENARIOS = {
  100: { shape: { fanout: [10, 3, 2] } },
  '1k': { shape: { fanout: [10, 10, 9] } },
  '10k': { shape: TEN_THOUSAND },
  '100k': { shape: HUNDRED_THOUSAND, needs: 'scales' },
  narrow: { shape: { fanout: [10, 10] }, steps: true },
  wide: { shape: { fanout: [10, 10], first: 1000 }, steps: true },
  served150: { shape: { fanout: [10, 14] }, needs: 'served' },
  served1500: { shape: { fanout: [10, 149] }, needs: 'served' },
  sitemap10k: { shape: TEN_THOUSAND, needs: 'sitemaps', sitemap: '/10k.sitemap' },
  sitemap100k: { shape: HUNDRED_THOUSAND, needs: 'sitemaps', sitemap: '/100k.sitemap' },
};
