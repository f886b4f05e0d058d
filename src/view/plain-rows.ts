import { noChange, render } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import type { MenuNode } from '../model/items/node.js';
import type { Scene } from './scene.js';

/** A row of a pop-out that is only a link with text. */
export interface PlainRow {
  node: MenuNode;
  text: string;
}

class PlainRows extends Directive {
  readonly #shown: Element[] = [];
  #blank?: Element;

  render(scene: Scene, rows: PlainRow[]): unknown {
    const shown = this.#shown;
    const last = shown.at(-1);
    const added = new DocumentFragment();
    for (const element of shown.splice(rows.length)) element.remove();
    while (shown.length < rows.length) shown.push(added.appendChild(this.#newRow(scene)));
    rows.forEach(({ node, text }, index) => {
      let link = shown[index] as HTMLElement;
      while (link.localName !== 'a') link = link.firstChild as HTMLElement;
      if (!last || link.textContent !== text) link.textContent = text;
      scene.bind(node, link);
    });
    last?.after(added);
    return last ? noChange : added;
  }

  #newRow({ layout }: Scene): Element {
    if (!this.#blank) {
      const holder = document.createElement('div');
      render(layout.blankRow, holder);
      this.#blank = holder.firstElementChild as Element;
    }
    return this.#blank.cloneNode(true) as Element;
  }
}

/** A run of plain rows. Long lists are all these, and a copy costs far less than a template. */
export const plainRows = directive(PlainRows);
