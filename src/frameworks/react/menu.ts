import {
  createElement,
  forwardRef,
  Fragment,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { updateIfSimulated } from '../../dom/simulated-dom.js';
import { RENDERER } from '../../features/templates/portal.js';
import { updateNow, type ElementApi, type Values } from '../element-props.js';
import { ON_SERVER } from '../server-html.js';
import { PortalOutlet, useBeforePaint, useElement, usePortals, useTemplate } from './hooks.js';
import { ServerMenu } from './server.js';

/** With this, React hydrates a menu without comparing its children, which include the view by then. */
const UNCHECKED_CHILDREN = { dangerouslySetInnerHTML: { __html: '' } };

const subscribeToNothing = (): (() => void) => () => {};

/** True only in the render that hydrates a server's HTML. */
function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => !ON_SERVER,
  );
}

/** Makes the component of a kind of menu, or of a breadcrumb. */
export function menuComponent<Host extends HTMLElement, Props extends object>(
  api: ElementApi,
): ForwardRefExoticComponent<PropsWithoutRef<Props> & RefAttributes<Host>> {
  const Menu = forwardRef<Host, Props>((given, ref) => {
    const { children, ...props } = given as Values & { children?: ReactNode };
    const portals = usePortals();
    props.staticItemTemplate = useTemplate(props.staticItemTemplate, portals);
    props.dynamicItemTemplate = useTemplate(props.dynamicItemTemplate, portals);
    const tagProps = useElement(api, props, ref);
    useBeforePaint(() => {
      if (tagProps.ref.current) Reflect.set(tagProps.ref.current, RENDERER, portals);
    }, [portals]);
    const isHydrating = useIsHydrating();
    // The next render removes the server's list, so the menu has to take over its focus now.
    useBeforePaint(() => {
      if (isHydrating) updateNow(tagProps.ref.current);
    }, [isHydrating]);
    useBeforePaint(() => updateIfSimulated(tagProps.ref.current));

    const inside = ON_SERVER ? createElement(ServerMenu, { api, props }, children) : children;
    return createElement(
      Fragment,
      null,
      createElement(api.tag, {
        ...tagProps,
        ...(isHydrating ? UNCHECKED_CHILDREN : { children: inside }),
      }),
      createElement(PortalOutlet, { portals }),
    );
  });
  Menu.displayName = api.tag;
  return Menu;
}
