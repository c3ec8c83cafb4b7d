import type { MenuNode } from '../../menu/menuIndex.js';
import type { MenuItem } from '../../menu/types.js';
import type { MenuView } from '../../render/view.js';

/** For each way down to the current page, the ids of the parents on it, its own item included. A page may stand in a menu twice. */
export function currentPaths({ nodes, marks }: MenuView): string[][] {
  function pathsThrough({ item, children }: MenuNode): MenuItem[][] {
    if (children.length === 0) return [];
    const below = children.flatMap(pathsThrough);
    if (below.length > 0) return below.map((path) => [item, ...path]);
    const flags = marks.get(item);
    return flags?.isCurrentAncestor || flags?.isCurrent ? [[item]] : [];
  }

  const paths = marks.size > 0 ? nodes.flatMap(pathsThrough) : [];
  // Those that lead to the page's own item come before those that only lead to its section.
  const reachesPage = (path: MenuItem[]): number =>
    Number(path.some((item) => marks.get(item)?.isCurrentParent || marks.get(item)?.isCurrent));
  return paths
    .sort((one, other) => reachesPage(other) - reachesPage(one))
    .map((path) => path.map(({ id }) => id));
}
