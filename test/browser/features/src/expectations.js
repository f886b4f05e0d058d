import { expect } from '@open-wc/testing';
import { outline } from './site.js';

export function expectMenu({ items, errors }, expected) {
  expect(errors.map(({ message }) => message)).to.eql([]);
  expect(outline(items)).to.equal(expected);
}

/** Expects exactly one error, whose message holds each of `words`. */
export function expectError({ errors }, code, ...words) {
  expect(errors.map((error) => error.code)).to.eql([code], errors[0]?.message);
  for (const word of words) expect(errors[0].message).to.include(word);
}

export function expectRefusal(result, code, ...words) {
  expectError(result, code, ...words);
  expect(result.items).to.equal(undefined);
}
