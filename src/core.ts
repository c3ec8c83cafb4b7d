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
