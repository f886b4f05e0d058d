import { attributeValue, type FieldTable } from '../../elements/declaration-elements.js';
import type { MenuErrorCode, Report } from '../../model/errors.js';
import { kebabCase } from '../../model/values/names.js';
import { parseOrReport } from '../../model/values/parsers.js';
import { checkSpelling } from './markup-faults.js';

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
