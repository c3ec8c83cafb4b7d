import type { ReactNode } from 'react';
import type { MenuBranch, MenuNode } from '../../headless.js';

type RenderLeaf = (nav: MenuBranch, node: MenuNode) => ReactNode;

/**
 * What `memo` does for a component, for the plain calls that render links. React skips an element
 * that it has seen, so a parent that renders again, as at hydration, leaves its links alone.
 */
export function keepLeaves(render: RenderLeaf): RenderLeaf {
  const elementsByBranch = new WeakMap<MenuBranch, Map<MenuNode, ReactNode>>();
  return (nav, node) => {
    const branch = nav.getBranch(node);
    let elements = elementsByBranch.get(branch);
    if (!elements) {
      elements = new Map();
      elementsByBranch.set(branch, elements);
    }
    const element = elements.get(node) ?? render(branch, node);
    elements.set(node, element);
    return element;
  };
}
