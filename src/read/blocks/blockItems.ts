import type { Row } from '../values.js';

export interface BlockItems {
  /** In a shape that `readMenu` knows. Blocks have no ids, so they are numbered. */
  rows: Row[];
  /** The names of blocks that are no menu items. */
  skipped: Set<string>;
}

const GENERATED = /^(wp-|menu-item($|-)|current[-_]|open-on-|has-(child|.*color|.*background|.*font-size)$)/;

export const editorClasses = (className: string): string[] =>
  className.split(/\s+/).filter((name) => !GENERATED.test(name));
