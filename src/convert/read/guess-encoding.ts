const SAMPLE_BYTES = 2 ** 14;
const NOT_ASCII = /[\u0080-\uFFFF]/g;

/** A whole word in an alphabet that has capitals: capitalized, or all in one case. */
function casedWord(capitals: string, small: string): RegExp {
  return new RegExp(
    String.raw`(?<!\p{L})(?:[${capitals}]?[${small}]+|[${capitals}]+)(?!\p{L})`,
    'gu',
  );
}

/** What sound text looks like in each encoding. Of two that fit equally well, the first wins. */
const TYPICAL_TEXT = new Map([
  ['windows-1255', /[\u05D0-\u05EA]/g],
  ['windows-1251', casedWord('А-ЯЁЄІЇ', 'а-яёєії')],
  ['windows-1253', casedWord('Ά-Ω', 'ά-ώ')],
  ['windows-1256', /[\u060C\u0621-\u064Aپچژکگ]/g],
  ['euc-kr', /[\uAC00-\uD7A3]/g],
  ['gbk', /[\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF1F]/g],
  ['big5', /[\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF1F]/g],
  ['shift_jis', /[\u3000-\u30FF\u4E00-\u9FFF\uFF01-\uFF1F]/g],
  ['windows-874', /[\u0E01-\u0E4C]/g],
]);

/** In the Latin alphabet, accented letters stand alone or in pairs among plain ones. */
const LATIN_TEXT = /(?<![\u0080-\uFFFF])[\u00A0-\u017F–—‘’“”•…€™]{1,2}(?![\u0080-\uFFFF])/g;
const VALID_UTF8 = /[\u0080-\uFFFC]/g;
const KANA = /[\u3041-\u30FF]/g;

/** The encodings that bytes which are not valid UTF-8 may be in, the likeliest first. */
export function likelyEncodings(bytes: Uint8Array): [string, ...string[]] {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);

  /** The share of the characters beyond ASCII that the pattern matches. */
  function fit(encoding: string, pattern: RegExp): number {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    return (text.match(pattern)?.join('').length ?? 0) / (text.match(NOT_ASCII)?.length ?? 1);
  }

  if (fit('utf-8', VALID_UTF8) > 0.7) return ['utf-8', 'windows-1252'];
  // Japanese is also valid as Chinese, but only Japanese has kana.
  if (fit('shift_jis', KANA) > 0.3) return ['shift_jis', 'gbk'];
  if (fit('windows-1252', LATIN_TEXT) > 0.6)
    return ['windows-1252', 'windows-1250', 'windows-1254'];
  const [best = 'windows-1252', ...others] = Array.from(TYPICAL_TEXT)
    .map(([encoding, pattern]) => ({ encoding, share: fit(encoding, pattern) }))
    .filter(({ share }) => share > 0.6)
    .sort((a, b) => b.share - a.share)
    .map(({ encoding }) => encoding);
  return [best, ...others, best === 'windows-1252' ? 'windows-1250' : 'windows-1252'];
}
