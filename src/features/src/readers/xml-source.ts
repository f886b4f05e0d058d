import { quote } from '../../../model/errors.js';
import type { BindContext, BoundSource } from '../bound-source.js';
import { bindTree, type NodeReader } from './bind-tree.js';
import { applyBinding, bindingFinder } from './bindings.js';
import { childElements } from './parse-xml.js';

function readField(element: Element, field: string): string | null | undefined {
  if (field === '#name') return element.tagName;
  if (field === '#innertext' || field === '#value') return element.textContent;
  const name = element.getAttributeNames().find((written) => written.toLowerCase() === field);
  return name && element.getAttribute(name);
}

function topElements(root: Element, { options, report }: BindContext): Element[] {
  const { xpath } = options;
  if (xpath) {
    try {
      const { ownerDocument } = root;
      const type = XPathResult.ORDERED_NODE_SNAPSHOT_TYPE;
      const found = ownerDocument.evaluate(xpath, ownerDocument, root, type);
      // Not `Array.from`, which Prototype and MooTools replace on old pages.
      const elements: Element[] = [];
      for (let index = 0; index < found.snapshotLength; index++) {
        const node = found.snapshotItem(index);
        if (node instanceof Element) elements.push(node);
      }
      if (!elements.length) {
        const cure = root.namespaceURI
          ? 'Under xmlns, write *[local-name()="x"]'
          : 'Check its case';
        report('empty', `xpath ${quote(xpath)} selects no element in <${root.tagName}>. ${cure}.`);
      }
      return elements;
    } catch {
      report('invalid-option', `xpath cannot be ${quote(xpath)}. Use a path such as /menu/item.`);
    }
  }
  return [root];
}

export function xmlSource(root: Element, url: URL): BoundSource {
  return (context) => {
    const findBinding = bindingFinder(context);
    const read: NodeReader<Element> = (element, depth) => {
      const name = element.tagName;
      const binding = findBinding(name, depth) ?? {};
      const item = applyBinding(binding, (field) => readField(element, field), name);
      return [item, element, childElements(element)];
    };
    return bindTree(topElements(root, context), read, context, url);
  };
}
