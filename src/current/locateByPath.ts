import { isObjectItem, isPageItem, isPost } from '../menu/item.js';
import { indexOf } from '../menu/menuIndex.js';
import type { Menu, MenuItem } from '../menu/types.js';
import type { WordPressLocation } from './location.js';

/** `/a/b` and `/a` for `/a/b/c`. */
export function pathsAbove(path: string): string[] {
  const paths: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    paths.push(path.slice(0, end));
  }
  return paths;
}

/** With only a URL to go by, the folders of its path tell what lies above the page. `matches` link to it. */
export function locateByPath(menu: Menu, path: string, matches: MenuItem[]): WordPressLocation {
  const { byPath } = indexOf(menu.items);
  const shown = matches.find(isObjectItem);

  function canBeAbove(item: MenuItem): boolean {
    const isSameKind = item.type === shown?.type && item.object === shown.object;
    return (isPageItem(item) || isSameKind) && !isPost(item, menu.site?.frontPageId);
  }

  const levelsAbove = pathsAbove(path).map((folder) =>
    (byPath.get(folder) ?? []).map(({ item }) => item).filter(canBeAbove),
  );
  const [nearestLevel = []] = levelsAbove;
  const above = levelsAbove.flat();
  return {
    matches,
    above,
    parents: nearestLevel.filter((item) => item.object === shown?.object),
    filedUnder: [],
    object: shown?.object ?? above[0]?.object,
    id: shown?.objectId,
  };
}
