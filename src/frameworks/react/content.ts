import { useMemo, useReducer, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { ItemTemplate } from '../../model/items/item.js';
import { isReactContent } from '../../model/values/parsers.js';
import { RENDERER } from '../../features/templates/portal.js';
import { Portals } from '../portals.js';
import { useBeforePaint } from './element.js';

export function usePortals(): Portals {
  return useState(() => new Portals(isReactContent))[0];
}

/** Draws the menu's React content as part of the app's tree, so that it has the app's context. */
export function PortalOutlet({ portals }: { portals: Portals }): ReactNode {
  useSyncExternalStore(portals.subscribe, portals.edition, portals.edition);
  // React would subscribe only after the paint, and a row would show empty. A second render comes first.
  const [, renderAgain] = useReducer(() => true, false);
  useBeforePaint(renderAgain, []);
  return portals.entries.map(({ key, box, content }) =>
    createPortal(content as ReactNode, box, String(key)),
  );
}

/** A prop that is a React node or a function, as a template that draws through these portals. */
export function useTemplate(given: unknown, portals: Portals): ItemTemplate | undefined {
  return useMemo(() => {
    if (given === undefined || given === null || typeof given === 'boolean') return undefined;
    const template: ItemTemplate = (item) =>
      typeof given === 'function' ? (given as ItemTemplate)(item) : given;
    return Object.assign(template, { [RENDERER]: portals });
  }, [given, portals]);
}
