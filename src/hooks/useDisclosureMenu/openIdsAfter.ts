// What happens to the open levels when something other than the visitor changes.
import type { MenuNode } from '../../menu/menuIndex.js';
import { haveSameIds } from '../levels/haveSameIds.js';

export interface Situation {
  /** Equal for equal pages. */
  page: string;
  pathsToPage: string[][];
  /** The top-level nodes, where the caller arranges them. */
  nodes?: MenuNode[];
  isAccordion: boolean;
  isServerHtml: boolean;
}

export type MenuEvent = 'changed-behavior' | 'navigated' | 'moved-current' | 'rearranged';

const areSameLists = <T>(one: T[], other: T[], isSame: (first: T, second: T) => boolean): boolean =>
  one.length === other.length && one.every((entry, index) => isSame(entry, other[index] as T));

const isSameEntry = (one: MenuNode, other: MenuNode): boolean =>
  one.item.id === other.item.id && one.children.length === other.children.length;

/** The event that matters most, if there was any. */
export function eventBetween(before: Situation, now: Situation): MenuEvent | undefined {
  // What the visitor opened before hydration stays, also in a bar that then turns out to be a drawer.
  if (before.isAccordion !== now.isAccordion && !before.isServerHtml) return 'changed-behavior';
  // A page that has only now become known is no navigation.
  if (before.page !== now.page && before.page !== '') return 'navigated';
  if (!areSameLists(before.nodes ?? [], now.nodes ?? [], isSameEntry) && !now.isAccordion)
    return 'rearranged';
  if (!areSameLists(before.pathsToPage, now.pathsToPage, haveSameIds)) return 'moved-current';
  return undefined;
}

export interface OpenIds {
  value: string[];
  /** Those that an accordion starts with. */
  initial: string[];
  /** Those on the way to the current page. */
  toPage: string[];
  /** Those whose levels are still on the page. */
  stillShown: () => string[];
  multiple: boolean;
}

export function openIdsAfter(event: MenuEvent, { isAccordion }: Situation, ids: OpenIds): string[] {
  const withPageShown = [...new Set([...(ids.multiple ? ids.value : []), ...ids.toPage])];
  switch (event) {
    case 'changed-behavior':
      return isAccordion ? ids.initial : [];
    case 'navigated':
      return isAccordion ? withPageShown : [];
    case 'moved-current':
      return isAccordion ? withPageShown : ids.value;
    // A level that has left the page, as "More" does when there is room, must not come back open.
    case 'rearranged':
      return ids.stillShown();
  }
}
