import { Fragment, type ReactNode } from 'react';
import { isPost } from '../menu/item.js';
import { UNMARKED, type Marks } from '../menu/marks.js';
import { markMenuItems, menuItemClasses } from '../menu/menuClasses.js';
import { indexOf, treeOf, type MenuNode } from '../menu/menuIndex.js';
import type { Current, Menu, MenuItem, Site } from '../menu/types.js';
import { chooseMenu } from './chooseMenu.js';
import { labelOf } from './label.js';
import type { ElementProps, ItemState, LinkProps, MenuFilter, MenuProps } from './types.js';

/** Which of WordPress's markups to print: that of menus, or that of page lists. */
export interface Dialect {
  itemClasses(item: MenuItem, hasChildren: boolean, site?: Site): string;
  mark(menu: Menu, current: Current): Marks;
  levelClass: string;
  /** Page lists mark a parent on the last level shown too, and give the privacy page no `rel`. */
  isPageList?: boolean;
}

export const MENU_DIALECT: Dialect = {
  itemClasses: menuItemClasses,
  mark: markMenuItems,
  levelClass: 'sub-menu',
};

/** WordPress's props for each part of a menu, passed through the filters and render props. */
export interface MenuView {
  menu: Menu;
  nodes: MenuNode[];
  /** What to show where there are no nodes. */
  fallback: ReactNode;
  state(node: MenuNode, isOpen?: boolean): ItemState;
  itemProps(node: MenuNode, isOpen?: boolean): ElementProps;
  linkProps(node: MenuNode, isOpen?: boolean): LinkProps;
  levelProps(node: MenuNode, isOpen?: boolean): ElementProps;
  item(node: MenuNode, props: ElementProps, isOpen?: boolean): ReactNode;
  link(node: MenuNode, props: LinkProps, isOpen?: boolean): ReactNode;
  level(node: MenuNode, props: ElementProps, isOpen?: boolean): ReactNode;
  content(node: MenuNode, content: ReactNode, isOpen?: boolean): ReactNode;
}

// A node belongs to one cached tree, so its classes that hold on every page are worked out once.
const fixedClasses = new WeakMap<MenuNode, [Dialect, Site | undefined, string]>();

function findLastNodes(nodes: MenuNode[]): Set<MenuNode | undefined> {
  const levels = [nodes];
  for (const level of levels) for (const node of level) if (node.children[0]) levels.push(node.children);
  return new Set(levels.map((level) => level.at(-1)));
}

/** The one place that builds item, link and level props. */
export function createView(options: MenuProps, dialect: Dialect = MENU_DIALECT, ids?: boolean): MenuView {
  const { current, depth, filters = [], linkComponent: Link, renderItem, renderLevel, renderLink } = options;
  const [menu, fallback] = chooseMenu(options);
  const { items, site } = menu;
  const nodes = treeOf(items, depth, options.orphans);
  const marks: Marks = current ? dialect.mark(menu, current) : new Map();
  const privacyHref = site?.privacyPageId && items.find((item) => isPost(item, site.privacyPageId))?.href;
  let lastNodes: Set<MenuNode | undefined> | undefined;

  function state(node: MenuNode, isOpen?: boolean): ItemState {
    const { isCurrent, isCurrentParent, isCurrentAncestor } = marks.get(node.item) ?? UNMARKED;
    const isLast = (lastNodes ??= findLastNodes(nodes)).has(node);
    return {
      node,
      item: node.item,
      depth: node.depth,
      isLast,
      isCurrent,
      isCurrentParent,
      isCurrentAncestor,
      isOpen,
    };
  }

  function filtered<T>(
    hook: Exclude<keyof MenuFilter, 'name'>,
    value: T,
    node: MenuNode,
    isOpen?: boolean,
  ): T {
    for (const filter of filters) {
      const apply = filter[hook] as ((value: T, state: ItemState) => T) | undefined;
      if (apply) value = apply(value, state(node, isOpen));
    }
    return value;
  }

  function classesOf(node: MenuNode): string {
    let known = fixedClasses.get(node);
    if (known?.[0] !== dialect || known[1] !== site) {
      const showsChildren = dialect.isPageList || !depth || node.depth + 1 < depth;
      const hasChildren = showsChildren && indexOf(items).parentIds.has(node.item.id);
      fixedClasses.set(node, (known = [dialect, site, dialect.itemClasses(node.item, hasChildren, site)]));
    }
    return known[2] + (marks.get(node.item)?.className ?? '');
  }

  return {
    menu,
    nodes,
    fallback,
    state,
    itemProps(node, isOpen) {
      const className = classesOf(node);
      return filtered(
        'itemProps',
        ids ? { id: `menu-item-${node.item.id}`, className } : { className },
        node,
        isOpen,
      );
    },
    linkProps(node, isOpen) {
      const { item } = node;
      const props: LinkProps = { href: item.href, children: filtered('label', labelOf(item), node, isOpen) };
      if (item.target) props.target = item.target;
      if (item.rel) props.rel = item.rel;
      if (item.title) props.title = item.title;
      if (item.lang) props.lang = props.hrefLang = item.lang.replace(/_/g, '-');
      if (privacyHref && item.href === privacyHref && !dialect.isPageList)
        props.rel = `${item.rel ?? ''} privacy-policy`.trim();
      if (marks.get(item)?.isCurrent) props['aria-current'] = 'page';
      return filtered('linkProps', props, node, isOpen);
    },
    levelProps: (node, isOpen) => filtered('levelProps', { className: dialect.levelClass }, node, isOpen),
    item: (node, props, isOpen) =>
      renderItem ? (
        <Fragment key={node.item.id}>{renderItem(props, state(node, isOpen))}</Fragment>
      ) : (
        <li key={node.item.id} {...props} />
      ),
    link(node, props, isOpen) {
      if (renderLink) return renderLink(props, state(node, isOpen));
      const Tag = Link && /^\/(?!\/|wp-(content|admin|login))/.test(props.href ?? '') ? Link : 'a';
      return <Tag {...props} />;
    },
    level: (node, props, isOpen) =>
      renderLevel ? renderLevel(props, state(node, isOpen)) : <ul {...props} />,
    content: (node, content, isOpen) => filtered('content', content, node, isOpen),
  };
}
