import type { MenuNode } from '../../menu/menuIndex.js';
import type { MenuView } from '../../render/view.js';

/** The ids of the parents above the current page: on every path to it, or on the first. */
export function currentPath(view: MenuView, nodes: MenuNode[], multiple?: boolean): string[] {
  const paths = nodes.flatMap((node) => {
    if (!node.children[0]) return [];
    const below = currentPath(view, node.children, multiple);
    return below[0] || view.state(node, false).isCurrentAncestor ? [[node.item.id, ...below]] : [];
  });
  return multiple ? paths.flat() : (paths[0] ?? []);
}
