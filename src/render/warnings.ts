// Mistakes that plain JavaScript lets through. Bundlers drop all of this from production builds.
import { isMenu } from '../menu/checkMenu.js';
import { hasDeadLinks } from './deadLinks.js';
import type { MenuProps } from './types.js';

const given = new Set<string>();

function warnOnce(message: string): void {
  if (!given.has(message)) console.warn(`react-navwalker: ${message}`);
  given.add(message);
}

/** For each link component's source text, the last one that had it, and how often that has changed. */
const linkComponents = new Map<string, { latest: unknown; changes: number }>();
/** Hot reloading makes a new one too, but not at every render. */
const MOST_CHANGES = 2;

function checkLinkComponent(component: unknown): void {
  const inner: unknown =
    typeof component === 'object' && component && 'render' in component ? component.render : component;
  if (typeof inner !== 'function') return;
  const known = linkComponents.get(inner.toString());
  const changes = known && known.latest !== component ? known.changes + 1 : 0;
  linkComponents.set(inner.toString(), { latest: component, changes });
  if (changes >= MOST_CHANGES) {
    warnOnce(
      '"linkComponent" is a new component on every render, so links lose their focus. Define it outside your component.',
    );
  }
}

const seenOnPage = new WeakSet();

/** Only the page shows what a component made of its props, so this looks there once React has rendered. */
async function checkLinksLead({ menu, linkComponent }: MenuProps): Promise<void> {
  if (typeof document === 'undefined' || !linkComponent || typeof linkComponent === 'string') return;
  const page = await Promise.resolve(document);
  if (seenOnPage.has(linkComponent)) return;
  const isDead = hasDeadLinks(page, menu?.items ?? []);
  if (isDead !== undefined) seenOnPage.add(linkComponent);
  if (!isDead) return;
  warnOnce(
    '"linkComponent" gets "href", but its links lead nowhere. If it takes "to", wrap it: ({ href, ...props }) => <Link to={href} {...props} />.',
  );
}

export function warnOfMistakes(props: MenuProps): void {
  const { filters = [], linkComponent } = props;
  for (const filter of filters as readonly unknown[]) {
    if (typeof filter !== 'function') continue;
    warnOnce(
      `"filters" has the function ${filter.name}, which does nothing there. Call it: filters={[${filter.name}()]}.`,
    );
  }
  checkLinkComponent(linkComponent);
  if (isMenu(props.menu)) void checkLinksLead(props);
}
