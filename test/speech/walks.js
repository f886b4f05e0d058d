// A walk is a page and its steps. A step is a key, or `{ click: name }`, then what has to be said,
// and last what must not be said.
import { MODES } from '../support/e2e.js';
import { servedList, servedTable } from '../support/served/markup.js';
import {
  breadcrumbPage,
  LAZY_SCRIPT,
  link,
  menuPage,
  PANEL_SCRIPT,
  PRODUCTS,
  SETTINGS,
  SITE,
  upgradedPage,
} from './pages.js';

const ACROSS = { orientation: 'horizontal' };
const SIDEBAR = { orientation: 'vertical', submenuLayout: 'inline' };
const LINKS = { pattern: 'disclosure' };

const THROUGH_THE_BAR = [
  ['Tab', /Home 1 of 3/],
  ['Right', /Music collapsed 2 of 3 opens menu/],
  ['Down', /menu .*Jazz 1 of 2/],
  ['Down', /Rock collapsed 2 of 2 opens menu/],
  ['Right', /menu .*Metal 1 of 2/],
  ['Escape', /Rock collapsed 2 of 2/],
  ['Escape', /Music collapsed 2 of 3/],
];

const DOWN_THE_STATIC_LEVELS = [
  ['Tab', /Home 1 of 7/],
  ['Down', /Music .*2 of 7/],
  ['Down', /Jazz 3 of 7 Music/],
];

const CLICK_ON_A_LINKED_PARENT = [
  [{ click: 'Movies' }, /menu .*Action 1 of 2/],
  ['Down', /Drama grayed 2 of 2/],
];

const DRAWER_BUTTON = /Menu collapsed push button opens dialog/;

function walksIn(renderingMode) {
  const page = (options) => menuPage({ renderingMode, ...ACROSS, ...options });
  const items = [{ text: 'Rename' }, { text: 'Delete' }];
  const popup = (options) => page({ tag: 'asp-menu-popup', items, ...options });
  return {
    'a menubar, down two levels and back': [page({ items: SITE }), THROUGH_THE_BAR],
    'a vertical menubar with two static levels': [
      page({ items: SITE, orientation: 'vertical', staticDisplayLevels: 2 }),
      DOWN_THE_STATIC_LEVELS,
    ],
    "a screen reader's click on a linked parent": [page({ items: SITE }), CLICK_ON_A_LINKED_PARENT],
    'checkboxes and radios in a menubar': [
      page({ items: SETTINGS }),
      [
        ['Tab', /View collapsed 1 of 1 opens menu/],
        ['Down', /Ruler check menu item not checked 1 of 3/],
        ['space', /checked/, /not checked/],
        ['Down', /Size .*Small not selected radio menu item 2 of 3/],
        ['space', /Small selected/],
        ['Down', /Large not selected radio menu item 3 of 3/],
      ],
    ],
    'disclosure navigation': [
      page({ items: SITE, ...LINKS }),
      [
        ['Tab', /Home link/],
        ['Tab', /Music collapsed push button/],
        ['Return', /expanded/],
        ['Tab', /Jazz link/],
        ['Escape', /Music collapsed push button/],
        ['Tab', /Movies link/],
        ['Tab', /Expand Movies collapsed push button/],
      ],
    ],
    'checkboxes, radios and headings in disclosure navigation': [
      page({ items: SETTINGS, ...LINKS }),
      [
        ['Tab', /View collapsed push button/],
        ['Return', /expanded/],
        ['Tab', /Ruler toggle button not pressed/],
        ['space', /pressed/, /not pressed/],
        ['Tab', /List with 2 items .*Small toggle button not pressed Size/],
        ['space', /pressed/, /not pressed/],
      ],
    ],
    'children on demand': [
      page({ items: [{ text: 'Recent', lazy: true }], script: LAZY_SCRIPT }),
      [
        ['Tab', /Recent collapsed 1 of 1 opens menu/],
        ['Down', /Loading/, /Loading.*Loading/],
        ['F8', /Items loaded: 2/],
        ['Down', /Plans 2 of 2/],
      ],
    ],
    'a collapsed menu': [
      page({ items: SITE, width: '6em', overflow: 'collapse' }),
      [
        ['Tab', /navigation Main Menu collapsed push button/],
        ['Return', /expanded/],
        ['Tab', /Home 1 of 3/],
        ['Escape', /Menu collapsed push button/],
      ],
    ],
    'the drawer': [
      page({ items: SITE, width: '6em', overflow: 'drawer' }),
      [
        ['Tab', DRAWER_BUTTON],
        ['Return', /Main dialog/],
        // From a control in any modal <dialog>, Orca does not hear Chromium return the focus.
        ['Escape', DRAWER_BUTTON],
        ['Return', /Main dialog/],
        ['Tab', /Close push button/],
        ['Tab', /Home 1 of 3/],
      ],
    ],
    'a mega panel in a menubar': [
      page({ items: PRODUCTS }),
      [
        ['Tab', /Products collapsed 1 of 1 opens menu/],
        ['Down', /Build .*Editor 1 of 3 Write together/],
        ['Right', /Ship .*Deploy 2 of 3 Go live/],
      ],
    ],
    'a mega panel in disclosure navigation': [
      page({ items: PRODUCTS, ...LINKS }),
      [
        ['Tab', /Products collapsed push button/],
        ['Return', /expanded/],
        ['Tab', /Editor link Build, Write together/],
        ['Tab', /Deploy link Ship, Go live/],
      ],
    ],
    'a panel with a form': [
      page({ script: PANEL_SCRIPT }),
      [
        ['Tab', /Sign in collapsed 1 of 1 opens dialog/],
        ['Return', /dialog .*Email entry/],
        ['Tab', /Send push button/],
        ['Escape', /Sign in collapsed/],
      ],
    ],
    'a search in a pop-out': [
      page({ items: [{ text: 'Help', searchable: true, children: SITE }] }),
      [
        ['Tab', /Help collapsed 1 of 1 opens menu/],
        ['Return', /Search .*combo box/],
        ['m', /(?=.*Music)(?=.*Results: 5)/],
        ['Down', /Metal.*Music, Rock/],
        ['x', /No results/],
        ['Escape', /^/, /Help collapsed/],
        ['Down', /Home 1 of 3/],
        ['Escape', /Help collapsed/],
      ],
    ],
    'a search in a sidebar': [
      page({ items: SITE, ...LINKS, ...SIDEBAR, searchable: true }),
      [
        ['Tab', /Search .*combo box/],
        ['j', /(?=.*Jazz)(?=.*Results: 1)/],
        ['x', /No results/],
      ],
    ],
    'a menu button': [
      popup({ before: '<button id="actions">Actions</button>', for: 'actions', label: '' }),
      [
        ['Tab', /Actions collapsed push button opens menu/],
        ['Return', /menu Rename 1 of 2/],
        ['Down', /Delete 2 of 2/],
        ['Escape', /Actions collapsed push button/],
      ],
    ],
    'a context menu': [
      popup({ before: '<button id="photo">Photo</button>', contextFor: 'photo', label: 'Picture' }),
      [
        ['Tab', /Photo push button/],
        ['shift+F10', /Picture menu Rename 1 of 2/],
        ['Down', /Delete 2 of 2/],
        ['Escape', /Photo push button/],
      ],
    ],
    'the skip link': [
      page({ items: [link('Home')], skipLinkText: 'Skip the menu' }),
      [
        ['Tab', /Skip the menu link/],
        ['Return', /^/, /clickable/],
        ['Tab', /After push button/],
      ],
    ],
  };
}

function upgradedWalks(serve) {
  return {
    'down two levels and back': [upgradedPage(serve, ACROSS), THROUGH_THE_BAR],
    'two static levels': [upgradedPage(serve, { staticDisplayLevels: 2 }), DOWN_THE_STATIC_LEVELS],
    "a screen reader's click": [upgradedPage(serve, ACROSS), CLICK_ON_A_LINKED_PARENT],
  };
}

const BY_LANDMARK = [
  ['m', /Breadcrumb Home link Music link Jazz/, />|greater/],
  ['Tab', /Music link/],
  ['Tab', /After push button/],
];

const BREADCRUMB_WALKS = {
  'with arrows': [breadcrumbPage(), BY_LANDMARK],
  'with the separators of SiteMapPath': [breadcrumbPage({ theme: 'original' }), BY_LANDMARK],
};

export const WALKS = {
  'a breadcrumb': BREADCRUMB_WALKS,
  ...Object.fromEntries(MODES.map((mode) => [`${mode} mode`, walksIn(mode)])),
  'an upgraded List': upgradedWalks(servedList),
  'an upgraded Table': upgradedWalks(servedTable),
};
