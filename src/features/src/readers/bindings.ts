import { BINDING_FIELDS, BOUND_MEMBERS, type MenuBinding } from '../../../model/items/binding.js';
import { quote } from '../../../model/errors.js';
import { format } from '../../../model/values/format.js';
import type { MenuItem } from '../../../model/items/item.js';
import { keysOf } from '../../../model/values/names.js';
import { isRecord, parseOrReport } from '../../../model/values/parsers.js';
import type { BindContext } from '../bound-source.js';

/** Gives a field of a node by its name in lower case. */
type FieldReader = (name: string) => string | null | undefined;

/** Gives the one binding for a type of node at a depth of the menu. */
type BindingFinder = (type: string, depth: number) => MenuBinding | undefined;

export function bindingFinder({ options, report }: BindContext): BindingFinder {
  const bindings = new Map<string, MenuBinding>();
  options.dataBindings?.forEach((written: unknown, index) => {
    const subject = `dataBindings[${index}]`;
    if (!isRecord(written)) {
      report('invalid-option', `${subject} cannot be ${quote(written)}. Use an object.`);
      return;
    }
    const binding: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(written)) {
      if (Object.hasOwn(BINDING_FIELDS, name)) {
        const parser = BINDING_FIELDS[name as keyof MenuBinding];
        binding[name] = parseOrReport(
          parser,
          value,
          `${subject}.${name}`,
          'invalid-option',
          report,
        );
      } else report('invalid-option', `${subject} has no member "${name}". Check its spelling.`);
    }
    const { dataMember = '', depth = -1 } = binding as MenuBinding;
    const key = `${dataMember.trim().toLowerCase()} ${depth}`;
    // As in Web Forms, a tie goes to the first binding, but among catch-alls to the last.
    if (key === ' -1' || !bindings.has(key)) bindings.set(key, binding);
  });

  return (type, depth) => {
    if (!bindings.size) return undefined;
    const member = type.toLowerCase();
    return (
      bindings.get(`${member} ${depth}`) ??
      bindings.get(`${member} -1`) ??
      bindings.get(` ${depth}`) ??
      bindings.get(' -1')
    );
  };
}

/** Fills each member from its field, else from its literal. `name` is the text of last resort. */
export function applyBinding(binding: MenuBinding, readField: FieldReader, name: string): MenuItem {
  const members: Record<string, unknown> = {};
  for (const member of keysOf(BOUND_MEMBERS)) {
    const field = binding[`${member}Field`];
    let value: string | boolean | undefined =
      field && readField(field.trim().toLowerCase())?.trim();
    if (value && member === 'text') value = format(binding.formatString ?? '', value);
    else if (value && (member === 'enabled' || member === 'selectable')) {
      value = /^(true|false)$/i.test(value) ? /^t/i.test(value) : undefined;
    }
    if (!value && value !== false) value = binding[member];
    if (value !== undefined) members[member] = value;
  }

  const { enabled = !binding.disabled, ...item } = members as MenuItem & MenuBinding;
  item.text ||= item.value || name;
  if (!enabled) item.disabled = true;
  return item;
}
