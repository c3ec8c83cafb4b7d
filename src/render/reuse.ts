import type { ReactNode } from 'react';
import { ancestorsOf, type MenuNode } from '../menu/menuIndex.js';
import type { MenuView } from './view.js';

/** Calls `render`, or returns what an earlier call gave for the node. */
export type Reuse = (node: MenuNode, render: () => ReactNode) => ReactNode;

const rendered = new WeakMap<MenuNode, { settings: unknown[]; element: ReactNode }>();

/**
 * A branch that the current page does not touch is the same on every page, so its elements are kept.
 * `settings` must hold everything else that they depend on.
 */
export function reuseUnmarked({ menu, marks }: MenuView, settings: unknown[]): Reuse {
  const touched = new Set([...marks.keys()].flatMap((item) => [item, ...ancestorsOf(menu.items, item)]));
  return (node, render) => {
    if (touched.has(node.item)) return render();
    const earlier = rendered.get(node);
    if (earlier?.settings.every((setting, index) => setting === settings[index])) return earlier.element;
    const element = render();
    rendered.set(node, { settings, element });
    return element;
  };
}
