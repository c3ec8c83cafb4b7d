'use client';

import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import {
  useDisclosureMenu,
  useMenu,
  useOverflow,
  type OverflowOptions,
  type ToggleLabel,
} from '../../headless.js';
import {
  navProps,
  type DropdownProps,
  type NavigationLabel,
  type OpenItemsProps,
  type VariantProps,
} from '../shared/props.js';
import { Entries } from '../shared/slots.js';
import { createMoreNode, MoreItem } from './MoreItem.js';
import { SplitItem } from './SplitItem.js';

export interface SplitMenuProps
  extends VariantProps, DropdownProps, OpenItemsProps, Pick<OverflowOptions, 'max' | 'pinned'> {
  /** The content of the "More" button, or a function of the number of items under it. Its id in `value` is `'navwalker-more'`. */
  more?: ReactNode | ((count: number) => ReactNode);
  /** Replaces the built-in words: `navigation`, `submenu` and `more`, in which `{count}` stands for the count. */
  labels?: Partial<NavigationLabel & ToggleLabel & { more: string }>;
}

/** One row of items, with those that do not fit under "More". */
export function SplitMenu(props: SplitMenuProps): ReactNode {
  const { menu, fallback, depth, orphans, max, pinned, labels, classes = {} } = props;
  const { nodes } = useMenu({ menu, fallback, depth, orphans });
  const split = useOverflow({ nodes, max, pinned });
  const { row, overflow, hasMore } = split;

  const moreLabel = labels?.more ?? 'More';
  const moreIndex = nodes.length - overflow.length;
  const moreNode = useMemo(
    () => createMoreNode(overflow, moreIndex, moreLabel),
    [overflow, moreIndex, moreLabel],
  );
  const entries = useMemo(() => (hasMore ? [...row, moreNode] : row), [hasMore, row, moreNode]);
  const nav = useDisclosureMenu({ ...props, nodes: entries, topLayer: true, scriptless: true });
  if (nodes.length === 0) return nav.fallback;

  const underMore = new Set(overflow);
  const own = {
    className: 'navwalker navwalker-split',
    'aria-label': labels?.navigation ?? 'Main',
    'data-submenus': props.submenus,
  };
  return (
    <nav {...nav.getRootProps(navProps(own, props))}>
      <ul
        {...split.getRootProps({
          className: clsx('navwalker-list', props.menuClass, classes.list),
          'data-level': '',
        })}
      >
        <Entries slots={props}>
          {row.map((node) => (
            <SplitItem
              key={node.item.id}
              nav={nav.getBranch(node)}
              node={node}
              getEntryProps={split.getItemProps}
              isUnseen={underMore.has(node)}
              panelClass={classes.panel}
            />
          ))}
          {hasMore && (
            <MoreItem
              nav={nav.getBranch(moreNode)}
              node={moreNode}
              content={props.more}
              panelClass={classes.panel}
              getMoreProps={split.getMoreProps}
              getOverflowItemProps={split.getOverflowItemProps}
            />
          )}
        </Entries>
      </ul>
    </nav>
  );
}
