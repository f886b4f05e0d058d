import type { MenuErrorCode, Report } from '../../model/errors.js';
import { kebabCase } from '../../model/values/names.js';
import { parseOrReport, type Parser } from '../../model/values/parsers.js';
import { checkSpelling } from './markup-faults.js';

/** The fields of one kind of declaration element, by name. */
export type FieldTable = Readonly<Record<string, Parser<unknown>>>;

/** For each menu, what to call when a declaration changes in a way that no attribute shows. */
export const declarationListeners = new WeakMap<Element, () => void>();

/** As in HTML, these two are true whatever their attribute says. */
export function attributeValue(element: Element, name: string): string | null {
  const value = element.getAttribute(name);
  return value !== null && (name === 'disabled' || name === 'hidden') ? '' : value;
}

/** A reader for the attributes of one kind of element. It leaves out those that are not fields. */
export function attributeReader(
  fields: FieldTable,
  code: MenuErrorCode,
  otherAttributes: readonly string[] = [],
): (element: Element, report: Report) => Record<string, unknown> {
  const byAttribute = new Map(Object.entries(fields).map((field) => [kebabCase(field[0]), field]));
  const known = [...byAttribute.keys(), ...otherAttributes];
  return (element, report) => {
    checkSpelling(element, known, (message) => report(code, message));
    const values: Record<string, unknown> = {};
    for (const attribute of element.getAttributeNames()) {
      const [name, parser] = byAttribute.get(attribute) ?? [];
      if (!name || !parser) continue;
      const subject = `The ${attribute} of <${element.localName}>`;
      const value = parseOrReport(
        parser,
        attributeValue(element, attribute),
        subject,
        code,
        report,
      );
      if (value !== undefined) values[name] = value;
    }
    return values;
  };
}
