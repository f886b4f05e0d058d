import { expect } from '@open-wc/testing';

export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';

export const styleOf = (element, property) => getComputedStyle(element).getPropertyValue(property);

export function expectStyles(element, expected) {
  const actual = Object.keys(expected).map((property) => [property, styleOf(element, property)]);
  expect(Object.fromEntries(actual)).to.eql(expected);
}
