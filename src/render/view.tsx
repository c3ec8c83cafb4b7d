import { createElement, Fragment, type ElementType, type ReactNode } from 'react';
import { isPost } from '../menu/item.js';
import { UNMARKED, type Marks } from '../current/marks.js';
import { markMenuItems, menuItemClasses } from '../current/menuClasses.js';
import { indexOf, treeOf, type MenuNode } from '../menu/menuIndex.js';
import type { Current, Menu, MenuItem, Site } from '../menu/types.js';
import { chooseMenu } from './chooseMenu.js';
import { labelOf } from './label.js';
import type { ElementProps, ItemState, LinkProps, MenuFilter, MenuProps, RenderProp } from './types.js';

/** WordPress's props for each part of a menu, passed through the filters and render props. */
export interface MenuView {
  menu: Menu;
  nodes: MenuNode[];
  marks?: Marks;
  /** What to show where there are no nodes. */
  fallback: ReactNode;
  state(node: MenuNode, isLast: boolean, isOpen?: boolean): ItemState;
  itemProps(state: ItemState): ElementProps;
  linkProps(state: ItemState): LinkProps;
  levelProps(state: ItemState): ElementProps;
  content: RenderProp<ReactNode>;
  renderItem: RenderProp<ElementProps>;
  renderLink: RenderProp<LinkProps>;
  renderLevel: RenderProp<ElementProps>;
}

/** The router's link for internal links, which are those that start at the root. */
export const linkTag = (Link: ElementType | undefined, href = ''): ElementType =>
  Link && /^\/(?!\/|wp-(content|admin|login))/.test(href) ? Link : 'a';

// A node belongs to one cached tree, so its classes that hold on every page are worked out once.
const fixedClasses = new WeakMap<MenuNode, [Site | undefined, string]>();

/** The one place that builds item, link and level props. Page lists bring their own `markItems`. */
export function createView(
  options: MenuProps,
  markItems: (menu: Menu, current: Current) => Marks = markMenuItems,
): MenuView {
  const { current, depth, filters = [], renderItem } = options;
  const [menu, fallback] = chooseMenu(options);
  const { items, site } = menu;
  const marks = current ? markItems(menu, current) : undefined;
  const privacyHref = items.find((item: MenuItem) => isPost(item, site?.privacyPageId))?.href;

  function filtered<T>(hook: Exclude<keyof MenuFilter, 'name'>, value: T, state: ItemState): T {
    for (const filter of filters) if (filter[hook]) value = filter[hook](value as never, state) as T;
    return value;
  }

  return {
    menu,
    nodes: treeOf(items, depth, options.orphans),
    fallback,
    marks,
    state(node, isLast, isOpen) {
      const { isCurrent, isCurrentParent, isCurrentAncestor } = marks?.get(node.item) ?? UNMARKED;
      return {
        node,
        item: node.item,
        depth: node.depth,
        isLast,
        isOpen,
        isCurrent,
        isCurrentParent,
        isCurrentAncestor,
      };
    },
    itemProps(state) {
      const { node, item } = state;
      let known = fixedClasses.get(node);
      if (!known || known[0] !== site) {
        const hasChildren = (!depth || node.depth + 1 < depth) && indexOf(items).parentIds.has(item.id);
        fixedClasses.set(node, (known = [site, menuItemClasses(item, hasChildren, site)]));
      }
      return filtered(
        'itemProps',
        { className: [known[1], ...(marks?.get(item)?.classes ?? [])].join(' ') },
        state,
      );
    },
    linkProps(state) {
      const { item } = state;
      const props: LinkProps = { href: item.href, children: filtered('label', labelOf(item), state) };
      if (item.target) props.target = item.target;
      if (item.rel) props.rel = item.rel;
      if (item.title) props.title = item.title;
      if (item.lang) props.lang = props.hrefLang = item.lang.replace(/_/g, '-');
      if (privacyHref && item.href === privacyHref) props.rel = `${item.rel ?? ''} privacy-policy`.trim();
      if (state.isCurrent) props['aria-current'] = 'page';
      return filtered('linkProps', props, state);
    },
    levelProps: (state) => filtered('levelProps', { className: 'sub-menu' }, state),
    content: (content, state) => filtered('content', content, state),
    renderItem: (props, state) =>
      renderItem ? (
        <Fragment key={state.item.id}>{renderItem(props, state)}</Fragment>
      ) : (
        <li key={state.item.id} {...props} />
      ),
    renderLink:
      options.renderLink ?? ((props) => createElement(linkTag(options.linkComponent, props.href), props)),
    renderLevel: options.renderLevel ?? ((props) => <ul {...props} />),
  };
}
