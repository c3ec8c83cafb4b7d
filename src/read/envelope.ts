import { MenuError } from '../menu/MenuError.js';
import { namesAMenu, namesItems, surveyPayload, type ItemList } from './survey.js';

const MOST_NAMES_IN_ERROR = 10;

function tooManyLists(lists: ItemList[]): MenuError {
  const names = lists.slice(0, MOST_NAMES_IN_ERROR).map(({ slug, path }) => slug || path.join('.'));
  return new MenuError(
    'ambiguous',
    `Found several lists (${names.join(', ')}). Pass one, or choose with "slug".`,
  );
}

const noSuchMenu = (): MenuError =>
  new MenuError(
    'not-found',
    'WordPress sent no menu. Check its name, and give it a theme location: a menu with no location is hidden from visitors.',
  );

const noItems = (): MenuError =>
  new MenuError(
    'unknown-shape',
    'Found no menu items. Pass the JSON of one menu with its items, each with a label or title.',
  );

/** The lists that are surely meant: those with the slug asked for, else those under a key such as `menuItems`. */
function surelyMeant(lists: ItemList[], slug?: string): ItemList[] {
  const withSlug = slug ? lists.filter((list) => list.slug === slug || list.path.includes(slug)) : [];
  return withSlug.length > 0 ? withSlug : lists.filter(({ path }) => namesItems(path.at(-1) ?? ''));
}

/** Finds the one list of items in a payload, with any error that came beside it. */
export function findItemList(payload: unknown, slug?: string): ItemList & { error?: MenuError } {
  const { lists, keysWithNothing, error } = surveyPayload(payload);
  const meant = surelyMeant(lists, slug);
  const isGuess = meant.length === 0;
  const candidates = isGuess ? lists : meant;
  if (candidates.length > 1) throw tooManyLists(candidates);

  const [found] = candidates;
  if (!found || found.isEmpty) {
    if (error) throw error;
    if (keysWithNothing.length > 0) throw noSuchMenu();
  }
  if (!found) throw noItems();

  // Another list in the reply, such as its posts, must not stand in for a missing menu.
  if (keysWithNothing.some((key) => key === slug || (isGuess && namesAMenu(key)))) throw noSuchMenu();
  return { ...found, error };
}
