// What ASP.NET's own scripts put on a page. Any of it can be missing, or replaced by the site.

/** The object behind a List menu that Microsoft's script has started. */
export interface ListContainer {
  element?: object;
  menu?: object;
  disappearAfter?: number;
  pendingMouseoutId?: number;
  _onfocus?: EventListener;
  _onkeydown?: EventListener;
}

export interface PageRequestManager {
  add_pageLoading(handler: () => void): void;
  add_pageLoaded(handler: () => void): void;
}

interface WebForms {
  Menu?: {
    _elementObjectMapper?: {
      getMappedObject(element: Element): ListContainer | undefined;
      /** The object behind each list and item that it has ever started. */
      _mappings?: Record<string, { container?: ListContainer }>;
    };
    /** Mono only. */
    Helpers?: { getPopupToClose(): { mainElement: Element; hideTimerId?: number } | null };
  } | null;
  MenuItem?: {
    _onmouseover?: EventListener;
    _onmouseout?: EventListener;
    /** Mono only. */
    prototype?: { mouseOverHandler?: EventListener; mouseOutHandler?: EventListener };
  };
  PageRequestManager?: { getInstance(): PageRequestManager | null | undefined };
}

/** A Table menu's `ID_Data` object. */
export interface TableData {
  disappearAfter?: number;
  horizontalOffset?: number;
  verticalOffset?: number;
  hoverClass?: string;
  hoverHyperLinkClass?: string;
  staticHoverClass?: string;
  staticHoverHyperLinkClass?: string;
}

interface Globals {
  Sys?: { WebForms?: WebForms };
  __doPostBack?: (target: string, argument: string) => void;
  /** The Table menu that was opened last. */
  __rootMenuItem?: Element | null;
  Menu_HideItems?: () => void;
  [data: `${string}_Data`]: TableData | undefined;
}

export function globalsOf(node: Node): Globals {
  return ((node.ownerDocument ?? (node as Document)).defaultView ?? {}) as Globals;
}

export function listContainerOf(root: Element): ListContainer | undefined {
  return globalsOf(root).Sys?.WebForms?.Menu?._elementObjectMapper?.getMappedObject(root);
}

export function tableDataOf(root: Element): TableData {
  return globalsOf(root)[`${root.id}_Data`] ?? {};
}
