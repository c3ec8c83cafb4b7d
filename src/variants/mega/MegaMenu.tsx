'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { descriptions } from '../../filters/descriptions.js';
import { useDisclosure, type OpenStateProps } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import { useDropdowns } from '../../hooks/useDisclosureMenu/useDropdowns.js';
import { useHover, type HoverProps } from '../../hooks/useDisclosureMenu/useHover.js';
import type { ToggleLabel } from '../../hooks/shared/parentProps.js';
import { useView } from '../../hooks/shared/useView.js';
import type { ItemState, MenuFilter } from '../../render/types.js';
import { rootProps, type NavigationLabel, type VariantProps } from '../shared/rootProps.js';
import { MegaItem, type MegaLayout } from './MegaItem.js';

export interface MegaMenuProps extends VariantProps, OpenStateProps, HoverProps {
  /**
   * With `'hover'`, clicks, touch and keys work too.
   * @default 'hover'
   */
  openOn?: 'click' | 'hover';
  /**
   * A full-width panel or a compact dropdown. By default an item gets a panel for the class
   * `has-mega-menu`, featured content, two or more columns with links, or over ten children.
   */
  layout?: MegaLayout | ((state: ItemState) => MegaLayout | undefined);
  /** Returns what to show beside a top-level item's columns, if anything. */
  renderFeatured?: (state: ItemState) => ReactNode;
  /** Replaces the built-in words: `navigation` and `submenu`. */
  labels?: Partial<NavigationLabel & ToggleLabel>;
}

const withHeadDescriptions = (filters: readonly MenuFilter[] = []): readonly MenuFilter[] =>
  filters.some(({ name }) => name === 'descriptions')
    ? filters
    : [...filters, descriptions({ depths: [1], position: 'after' })];

/** A menu bar whose items open panels of columns. */
export function MegaMenu(props: MegaMenuProps): ReactNode {
  const { layout, renderFeatured, openOn = 'hover', labels = {} } = props;
  const view = useView({
    ...props,
    filters: useMemo(() => withHeadDescriptions(props.filters), [props.filters]),
  });
  const disclosure = useHover(useDropdowns(useDisclosure(props)), { ...props, openOn });
  if (!view.nodes[0]) return view.fallback;

  const own = {
    ...disclosure.rootProps,
    className: 'navwalker navwalker-mega',
    'aria-label': labels.navigation ?? 'Main',
  };
  const [openId = ''] = disclosure.value;
  return (
    <Radix.Root asChild value={openId} activationMode="manual">
      {/* An explicit `undefined` stops Radix from stamping dir="ltr" over the page's direction. */}
      <nav dir={undefined} {...rootProps(own, props)}>
        <Radix.List dir={undefined} className={clsx('navwalker-list', props.menuClass)} data-level="">
          {view.nodes.map((node) => (
            <MegaItem
              key={node.item.id}
              {...{ node, view, layout, renderFeatured }}
              isOpen={node.item.id === openId}
              toggleLabel={labels.submenu}
              control={disclosure.toggleProps(node.item.id)}
            />
          ))}
        </Radix.List>
      </nav>
    </Radix.Root>
  );
}
