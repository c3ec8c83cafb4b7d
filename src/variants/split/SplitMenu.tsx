'use client';

import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { useDisclosure, type OpenStateProps } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import { useDropdowns } from '../../hooks/useDisclosureMenu/useDropdowns.js';
import { entryProps, useRow, type OverflowProps } from '../../hooks/useOverflow/useRow.js';
import type { ToggleLabel } from '../../hooks/shared/parentProps.js';
import { useView } from '../../hooks/shared/useView.js';
import { customItem } from '../../menu/item.js';
import type { MenuNode } from '../../menu/menuIndex.js';
import { renderBranches } from '../shared/Branch.js';
import { rootProps, type NavigationLabel, type VariantProps } from '../shared/rootProps.js';
import { defaultParts, type Skin } from '../shared/skin.js';

export interface SplitMenuProps extends VariantProps, OverflowProps, OpenStateProps {
  /** The content of the "More" button, or a function of the number of items under it. Its id in `value` is `'navwalker-more'`. */
  more?: ReactNode | ((count: number) => ReactNode);
  /** Replaces the built-in words: `navigation`, `submenu` and `more`, in which `{count}` stands for the count. */
  labels?: Partial<NavigationLabel & ToggleLabel & { more: string }>;
}

/** One row of items, with those that do not fit under "More". */
export function SplitMenu(props: SplitMenuProps): ReactNode {
  const { more, max, labels = {} } = props;
  const view = useView(props);
  const disclosure = useDropdowns(useDisclosure(props));
  const [row, overflow, rowProps] = useRow(view.nodes, props);

  const [holder, skin] = useMemo((): [MenuNode, Skin] => {
    const count = overflow.length;
    const label = (labels.more ?? 'More').replace('{count}', `${count}`);
    // "More" is an item like the others, so filters and render props style it too.
    const moreNode = {
      ...view.nodes[0]!,
      item: customItem({ id: 'navwalker-more', label }),
      children: overflow,
      index: view.nodes.length - count,
    };
    const holdsCurrent = overflow.some((node) => defaultParts(view.state(node, false)).link['data-current']);
    const hasLeft = new Set(overflow);
    const withEntries: Skin = (state, level) => {
      const { node } = state;
      const isMore = node === moreNode;
      const parts = defaultParts(isMore ? { ...state, isCurrentAncestor: holdsCurrent } : state);
      const isUnseen = isMore ? !count : !level && hasLeft.has(node);
      if (!node.depth) Object.assign(parts.item, entryProps(isMore ? '' : node.item.id, isUnseen));
      if (isMore) {
        const children = <span>{(typeof more === 'function' ? more(count) : more) ?? label}</span>;
        parts.link = Object.assign(parts.toggle!, { children, 'aria-current': holdsCurrent || undefined });
      }
      // An unseen entry only tells whether the item would fit again, and controls nothing.
      return isUnseen
        ? {
            ...parts,
            level: undefined,
            toggle: { ...parts.toggle, 'aria-expanded': undefined, 'aria-controls': undefined },
          }
        : parts;
    };
    return [moreNode, withEntries];
  }, [view, overflow, more, labels.more]);
  if (!view.nodes[0]) return view.fallback;

  const own = {
    ...disclosure.rootProps,
    className: 'navwalker navwalker-split',
    'aria-label': labels.navigation ?? 'Main',
  };
  return (
    <nav {...rootProps(own, props)}>
      <ul {...rowProps} className={clsx('navwalker-list', props.menuClass)} data-level="">
        {renderBranches(max && !overflow[0] ? row : [...row, holder], [
          view,
          disclosure,
          skin,
          labels.submenu,
        ])}
      </ul>
    </nav>
  );
}
