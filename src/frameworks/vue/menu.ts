import {
  defineComponent,
  Fragment,
  getCurrentInstance,
  h,
  onMounted,
  onServerPrefetch,
  onUpdated,
  shallowRef,
  Teleport,
  type Component,
  type Slots,
  type VNode,
} from 'vue';
import { updateIfSimulated } from '../../dom/simulated-dom.js';
import type { AspBreadcrumb } from '../../breadcrumb/index.js';
import type { MenuElement } from '../../elements/menu-element.js';
import type { MenuEventMap } from '../../model/events.js';
import { RENDERER } from '../../features/templates/portal.js';
import {
  POPUP_API,
  propertyWriter,
  sortProps,
  updateNow,
  type ElementApi,
  type Values,
} from '../element-props.js';
import { Portals } from '../portals.js';
import { ON_SERVER } from '../server-html.js';
import { asAttributes, propsOf } from './props.js';
import { serverNodes } from './server.js';
import { drawContent, isVueContent, slotTemplates } from './slots.js';

/**
 * Renders apart from the menu. Otherwise new content would render the menu's items again, whose new
 * props would give new content, without end.
 */
const PortalOutlet = defineComponent({
  setup:
    (_, { slots }) =>
    () =>
      slots.default?.()[0],
});

/** Returns the portals of a menu, and a function that draws them. */
function usePortals(slots: Slots): [Portals, () => VNode] {
  const portals = new Portals((content) => isVueContent(content, slots));
  const version = shallowRef(0);
  portals.subscribe(() => (version.value = portals.version()));
  let detached: HTMLElement | undefined;
  const draw = (): VNode => {
    const teleports = (version.value ? portals.entries : []).map(({ key, box, content }) =>
      h(Teleport, { key, to: box }, [drawContent(content, slots)]),
    );
    // A teleport leaves comments in its place. Among the menu's children, they would have it read its items again.
    return h(Teleport, { to: (detached ??= document.createElement('div')) }, teleports);
  };
  return [portals, () => h(PortalOutlet, draw)];
}

/** What the server put in a menu, once the menu has taken over the focus in it. */
function serverLeftovers(menu: Element): ChildNode[] {
  updateNow(menu);
  const view = menu.querySelector(':scope>.asp-menu-view');
  return [...menu.childNodes].filter((node) => node !== view);
}

/** Calls `report` with the new selection when the item at the bound path has gone from the menu. */
function watchRemoval(
  menu: MenuElement,
  bound: () => unknown,
  report: (path: string) => void,
): void {
  let last = '';
  menu.addController({
    hostUpdated() {
      const { selectedPath, pathSeparator } = menu;
      const wasBound = !!last && last === [bound()].flat().join(pathSeparator);
      if (wasBound && (!selectedPath || !menu.findItem(last))) report(selectedPath);
      last = selectedPath;
    },
  });
}

/** Makes the component of a kind of menu, or of a breadcrumb. */
export function menuComponent(name: string, api: ElementApi): Component {
  return defineComponent({
    name,
    inheritAttrs: false,
    emits: ['update:selectedPath'],
    setup(_, { attrs, slots, emit }) {
      const host = shallowRef<MenuElement | AspBreadcrumb>();
      // Vue hydrates an element that it gives no children without looking inside.
      const isHydrating = shallowRef(!!getCurrentInstance()?.vnode.el);
      const [portals, drawPortals] = usePortals(slots);
      const writeProperties = propertyWriter(api);
      const props = (): Values => ({ ...slotTemplates(slots), ...propsOf(attrs, api) });
      let leftovers: ChildNode[] = [];

      // This starts a new series of `useId`, so that slots which only the server draws shift no id.
      onServerPrefetch(() => undefined);
      onMounted(() => {
        if (!host.value) return;
        Reflect.set(host.value, RENDERER, portals);
        writeProperties(host.value, props());
        if ('selectedPath' in host.value) {
          watchRemoval(
            host.value,
            () => props().selectedPath,
            (path) => emit('update:selectedPath', path),
          );
        }
        if (isHydrating.value) leftovers = serverLeftovers(host.value);
        updateIfSimulated(host.value);
        isHydrating.value = false;
      });
      onUpdated(() => {
        if (host.value && !isHydrating.value) writeProperties(host.value, props());
        for (const node of leftovers.splice(0)) node.remove();
      });

      function reportSelection({ target, detail }: MenuEventMap['menu-change']): void {
        const isSelection = target === host.value && detail.checked === undefined;
        if (isSelection) emit('update:selectedPath', detail.valuePath);
      }

      return () => {
        const { attributes, others } = sortProps(props(), api);
        if (ON_SERVER) {
          const list = api === POPUP_API ? [] : serverNodes(api, props(), slots);
          return h(api.tag, { ...others, ...attributes }, list);
        }
        const onMenuChange = [reportSelection, others.onMenuChange ?? []].flat();
        return h(
          api.tag,
          { ...others, ...asAttributes(attributes), onMenuChange, ref: host },
          isHydrating.value ? undefined : [h(Fragment, slots.default?.() ?? []), drawPortals()],
        );
      };
    },
  });
}
