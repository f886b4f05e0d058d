import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, formatString } from '../../../src/model/values/format.js';
import { color, fontSize, length } from '../../../src/model/styles/units.js';
import { resolveUrl } from '../../../src/model/values/urls.js';

test('a format string is filled as .NET fills it', () => {
  for (const [pattern, expected] of [
    ['', '$& a'],
    ['[{0}|{0}]', '[$& a|$& a]'],
    ['{{0}}', '{0}'],
    ['{{{0}}}', '{$& a}'],
    ['{0,6}|{0,-6}|{0:N2}', '  $& a|$& a  |$& a'],
  ]) {
    assert.equal(format(formatString.parse(pattern), '$& a'), expected);
  }
});

test('a format string with another index or a lone brace is refused', () => {
  assert.deepEqual(['{1}', '{', '{0}}', '{text}', '{ 0}'].filter(formatString.parse), []);
});

test('a bare number is whole pixels, or points for a font', () => {
  const lengths = [0, 12, '12.9', ' 2 EM ', '.5in', '50 %', '0.5px'].map(length('width').parse);
  assert.deepEqual(lengths, ['0px', '12px', '12px', '2em', '0.5in', '50%', '0.5px']);
  const sizes = [9, '8.5', 'XXSmall', 'x-large'].map(fontSize.parse);
  assert.deepEqual(
    sizes.map((size) => size.toLowerCase()),
    ['9pt', '8.5pt', 'xx-small', 'x-large'],
  );
});

test('a value that could reach past its declaration is refused, with no browser to ask', () => {
  const values = [
    'red;',
    'red}',
    'red{',
    'red /*',
    'red !important',
    'rgb(0',
    '"red',
    'red\\',
    'url(a;b',
  ];
  assert.deepEqual(values.filter(color.parse), []);
  assert.equal(length('width').parse('-1px'), undefined);
});

test('~/ starts at the application root, and other URLs pass through', () => {
  for (const [url, appRoot, expected] of [
    ['~/a', '/', '/a'],
    ['~', '/shop', '/shop/'],
    ['~\\a\\b?c=\\d', '/shop/', '/shop/a/b?c=\\d'],
    ['~//other.example', '/', '/other.example'],
    ['~/a', 'https://cdn.example/$&', 'https://cdn.example/$&/a'],
    ['~ann/a', '/shop', '~ann/a'],
    ['../a', '/shop', '../a'],
  ]) {
    assert.equal(resolveUrl(url, appRoot), expected);
  }
});
