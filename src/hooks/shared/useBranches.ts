import { useMemo } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { createBranchGetters, type BranchSettings } from './branchGetters.js';
import { haveSameIds } from './haveSameIds.js';
import type { MenuBranch } from './types.js';

const holds = (node: MenuNode, id: string): boolean =>
  node.item.id === id || node.children.some((child) => holds(child, id));

/** All closed branches share one set of getters. An open one keeps its own while the same items are open in it. */
function createBranchFactory(settings: BranchSettings): (openIds: readonly string[]) => MenuBranch {
  const openBranches = new WeakMap<MenuNode, { openIds: string[]; branch: MenuBranch }>();
  const closedBranch = createBranch([]);

  function createBranch(openIds: readonly string[]): MenuBranch {
    return { ...createBranchGetters(settings, openIds), getBranch: (node) => findBranch(node, openIds) };
  }

  function findBranch(node: MenuNode, openAround: readonly string[]): MenuBranch {
    const openIds = openAround.filter((id) => holds(node, id));
    if (openIds.length === 0) return closedBranch;
    const known = openBranches.get(node);
    if (known && haveSameIds(known.openIds, openIds)) return known.branch;
    const branch = createBranch(openIds);
    openBranches.set(node, { openIds, branch });
    return branch;
  }

  return createBranch;
}

/** The getters for a whole menu in which `openIds` are open. */
export function useBranches(settings: BranchSettings, openIds: readonly string[]): MenuBranch {
  const { view, idPrefix, hasPanels, closedPanelProps, submenuLabel, onToggle } = settings;
  const createBranch = useMemo(
    () => createBranchFactory({ view, idPrefix, hasPanels, closedPanelProps, submenuLabel, onToggle }),
    [view, idPrefix, hasPanels, closedPanelProps, submenuLabel, onToggle],
  );
  return createBranch(openIds);
}
