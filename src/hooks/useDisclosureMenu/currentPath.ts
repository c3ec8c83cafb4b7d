import type { MenuNode } from '../../menu/menuIndex.js';
import type { MenuView } from '../../render/view.js';

/** The ids of the parents above the current page: on every path to it, or on the first. */
export function currentPath({ nodes, marks }: MenuView, multiple: boolean): string[] {
  function pathThrough({ item, children }: MenuNode): string[] {
    if (children.length === 0) return [];
    const below = pathsAmong(children);
    return below.length > 0 || marks.get(item)?.isCurrentAncestor ? [item.id, ...below] : [];
  }

  function pathsAmong(siblings: MenuNode[]): string[] {
    const paths = siblings.map(pathThrough).filter((path) => path.length > 0);
    return multiple ? paths.flat() : (paths[0] ?? []);
  }

  return pathsAmong(nodes);
}
