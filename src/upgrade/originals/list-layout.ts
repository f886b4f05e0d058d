import type { Edits } from '../edits.js';
import { globalsOf } from '../globals.js';
import { withDescendants, type ServedItem, type ServedMenu } from '../read/served-menu.js';
import { isStarted, startUpCallOf } from '../read/start-up.js';

/** Sites that lay the list out themselves turn the script off by replacing `Sys.WebForms.Menu`. */
function isScriptTurnedOff(root: Element): boolean {
  const script = globalsOf(root).Sys?.WebForms?.Menu;
  return script !== undefined && !(script?._elementObjectMapper ?? script?.Helpers);
}

/** True for a List whose start-up call has failed, or was not repeated, so that every level shows. */
export function lacksLayout({ rendering, root, items }: ServedMenu): boolean {
  if (rendering !== 'list' || isStarted(root) || root.ownerDocument.readyState === 'loading') {
    return false;
  }
  const branches = withDescendants(items).flatMap(({ branch }) => branch ?? []);
  const isUnpositioned = (branch: Element): boolean => {
    const { display, position } = getComputedStyle(branch);
    return display !== 'none' && position === 'static';
  };
  return (
    !!startUpCallOf(root) &&
    !isScriptTurnedOff(root) &&
    !!branches.length &&
    branches.every(isUnpositioned)
  );
}

/** Gives a List the classes and styles that it would have from its start-up script. */
export function layOut({ root, bar, items, options }: ServedMenu, edits: Edits): void {
  const start = root.matches(':dir(rtl)') ? 'right' : 'left';
  const isHorizontal = options.orientation === 'horizontal';

  function layOutItem({ cell, control, branch, children }: ServedItem, kind: string): void {
    const isInRow = isHorizontal && kind === 'static';
    edits.addClasses(cell, branch ? `has-popup ${kind}` : kind);
    edits.addClasses(control, kind);
    edits.style(cell, { position: 'relative', ...(isInRow && { float: start }) });
    if (branch) {
      edits.addClasses(branch, 'dynamic');
      const place = isInRow ? { top: '100%', [start]: '0' } : { top: '0', [start]: '100%' };
      edits.style(branch, { display: 'none', position: 'absolute', ...place });
    }
    for (const child of children) layOutItem(child, branch ? 'dynamic' : kind);
  }

  const clearing = root.ownerDocument.createElement('div');
  clearing.style.clear = start;
  root.after(clearing);
  edits.onUndo(() => clearing.remove());
  edits.style(root, { float: start });
  edits.addClasses(bar, 'static');
  edits.style(bar, { position: 'relative', width: 'auto', float: start });
  for (const item of items) layOutItem(item, 'static');
}
