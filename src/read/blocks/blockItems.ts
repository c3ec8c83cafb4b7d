import type { Row } from '../values.js';

export interface BlockItems {
  /** In a shape that `readMenu` knows. Blocks have no ids, so they are numbered. */
  rows: Row[];
  /** The names of blocks that are no menu items. */
  skipped: Set<string>;
}

const BLOCK_CLASS = /^(wp-|open-on-|has-child$)/;
const MENU_CLASS = /^(menu-item($|-)|current[-_])/;
const PRESET_CLASS = /^has-.*(color|background|font-size)$/;

const isGenerated = (name: string): boolean =>
  BLOCK_CLASS.test(name) || MENU_CLASS.test(name) || PRESET_CLASS.test(name);

/** The classes that an editor typed, without those that WordPress adds. */
export const editorClasses = (className: string): string[] =>
  className.split(/\s+/).filter((name) => !isGenerated(name));
