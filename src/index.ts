export * from './core.js';

export { mergeProps } from './render/mergeProps.js';
export { NavMenu, type NavMenuProps } from './render/NavMenu.js';
export { Walker, type WalkerProps, type WalkerState } from './render/Walker.js';
export type { ElementProps, ItemState, LinkProps, MenuFilter, MenuProps } from './render/types.js';

export { useMenu, type MenuApi } from './hooks/useMenu.js';
export { usePagedWalker, type PagedWalker, type PagedWalkerOptions } from './hooks/usePagedWalker.js';
export { useWalker } from './hooks/useWalker.js';
