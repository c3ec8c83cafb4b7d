export { walk } from './tree/walk.js';
export { pagedWalk } from './tree/pagedWalk.js';
export type { OrphanRule, PagedWalkOptions, TreeNode, TreePage, WalkOptions } from './tree/types.js';

export { MenuError, type MenuErrorCode } from './menu/MenuError.js';
export type { MenuNode } from './menu/menuIndex.js';
export type {
  Current,
  CurrentObject,
  LabelPart,
  Menu,
  MenuItem,
  Problem,
  ProblemCode,
  Site,
} from './menu/types.js';

export { readMenu, type ReadMenuOptions } from './read/readMenu.js';
export type { ReadOptions } from './read/buildItems.js';
export { hasDestination } from './menu/item.js';
export { detectLanguage, type DetectLanguageOptions } from './menu/language.js';
export type { VisibilityOptions, Visitor } from './menu/audience.js';
export { defineField, toBoolean, toText, type CustomField, type FieldOptions } from './menu/defineField.js';
export { filterMenu } from './menu/filterMenu.js';
export { groupPages, type GroupPagesOptions } from './menu/groupPages.js';
export { subMenu, type SubMenuOptions } from './menu/subMenu.js';
export { visibleTo } from './menu/visibleTo.js';
export { withHomeLink } from './menu/withHomeLink.js';
export { readPages } from './read/readPages.js';
export { readNavigation } from './read/readNavigation.js';

export { createMenuClient } from './client/createMenuClient.js';
export { MENU_ITEM_FRAGMENT } from './client/fragment.js';
export type {
  MenuClient,
  MenuClientOptions,
  MenuLocation,
  MenuQuery,
  NavigationQuery,
  PagesQuery,
  RequestOptions,
} from './client/types.js';
