import type { MenuNode } from '../../menu/menuIndex.js';
import type { MenuView } from '../../render/view.js';

/** For each way down to the current page, the ids of the parents on it. A page may stand in a menu twice. */
export function currentPaths({ nodes, marks }: MenuView): string[][] {
  function pathsThrough({ item, children }: MenuNode): string[][] {
    if (children.length === 0) return [];
    const below = children.flatMap(pathsThrough);
    if (below.length > 0) return below.map((path) => [item.id, ...path]);
    return marks.get(item)?.isCurrentAncestor ? [[item.id]] : [];
  }

  return marks.size > 0 ? nodes.flatMap(pathsThrough) : [];
}
