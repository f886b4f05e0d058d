import { create } from '../../dom/build.js';
import type { MenuNode } from '../../model/items/node.js';
import { defineFeature, type FeatureMenu } from '../feature.js';

interface WebFormsPage {
  __doPostBack?: (target: string, argument: string) => void;
}

/** Web Forms joins the values with a backslash, whatever the path separator is. */
function postBackArgument(node: MenuNode): string {
  return node.values
    .map((value) => value.replace(/[|\\]/g, (sign) => (sign === '|' ? '||' : '*|*')))
    .join('\\');
}

/** In an enhanced form, Blazor 8 and 9 throw on a submission that has no submitter. */
function submit(form: HTMLFormElement): void {
  const submitter = form.hasAttribute('data-enhance') ? create('button', { hidden: '' }) : null;
  if (submitter) form.append(submitter);
  form.requestSubmit(submitter);
  submitter?.remove();
}

function postBack({ element, state, report }: FeatureMenu, node: MenuNode): boolean {
  const { postBackTarget, autoPostBack } = state.outline.options;
  const page: (Window & WebFormsPage) | null = element.ownerDocument.defaultView;
  if (postBackTarget) {
    if (page?.__doPostBack) page.__doPostBack(postBackTarget, postBackArgument(node));
    else {
      report(
        'post-back',
        'postBackTarget needs the page to have __doPostBack. Register it, or use autoPostBack.',
      );
    }
  } else if (autoPostBack) {
    if (element.form) submit(element.form);
    else report('post-back', 'autoPostBack found no form. Put the menu inside one.');
  }
  return !!postBackTarget || autoPostBack;
}

export default defineFeature('post-back', {
  controller: (menu) => ({ submit: (node) => postBack(menu, node) }),
});
