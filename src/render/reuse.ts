import type { ReactNode } from 'react';
import { ancestorsOf, type MenuNode } from '../menu/menuIndex.js';
import type { Reuse } from './staticItems.js';
import type { MenuView } from './view.js';

const rendered = new WeakMap<MenuNode, [settings: unknown[], element: ReactNode]>();

/**
 * A branch that the current page does not touch is the same on every page, so its elements are kept.
 * `settings` must hold everything else that they depend on.
 */
export function reuseUnmarked({ menu, marks }: MenuView, ...settings: unknown[]): Reuse {
  const touched = new Set(
    [...(marks?.keys() ?? [])].flatMap((item) => [item, ...ancestorsOf(menu.items, item)]),
  );
  return (node, render) => {
    if (touched.has(node.item)) return render();
    if (!rendered.get(node)?.[0].every((setting, index) => setting === settings[index]))
      rendered.set(node, [settings, render()]);
    return rendered.get(node)![1];
  };
}
