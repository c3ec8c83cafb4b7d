'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { useDisclosureMenu, type DisclosureMenuOptions, type ToggleLabel } from '../../headless.js';
import { navProps, type NavigationLabel, type OpenItemsProps, type VariantProps } from '../shared/props.js';
import { withColumnDescriptions, type PanelOptions } from '../shared/panels.js';
import { Entries } from '../shared/slots.js';
import { MegaItem } from './MegaItem.js';

export interface MegaMenuProps
  extends
    VariantProps,
    OpenItemsProps,
    PanelOptions,
    Pick<DisclosureMenuOptions, 'openDelay' | 'closeDelay'> {
  /**
   * With `'hover'`, clicks, touch and keys work too.
   * @default 'hover'
   */
  openOn?: 'click' | 'hover';
  /** Replaces the built-in words: `navigation` and `submenu`. */
  labels?: Partial<NavigationLabel & ToggleLabel>;
}

/** A menu bar whose items open panels of columns. */
export function MegaMenu(props: MegaMenuProps): ReactNode {
  const { layout, renderFeatured, openOn = 'hover', labels, classes = {} } = props;
  const filters = useMemo(() => withColumnDescriptions(props.filters), [props.filters]);
  const nav = useDisclosureMenu({
    ...props,
    filters,
    openOn,
    panels: true,
    submenus: undefined,
    topLayer: true,
    scriptless: true,
    // There is room for one panel.
    value: props.value?.slice(0, 1),
    defaultValue: props.defaultValue?.slice(0, 1),
  });
  if (nav.nodes.length === 0) return nav.fallback;

  const own = { className: 'navwalker navwalker-mega', 'aria-label': labels?.navigation ?? 'Main' };
  return (
    <Radix.Root asChild value={nav.value[0] ?? ''} activationMode="manual">
      {/* An explicit `undefined` stops Radix from stamping dir="ltr" over the page's direction. */}
      <nav dir={undefined} {...nav.getRootProps(navProps(own, props))}>
        <Radix.List
          dir={undefined}
          className={clsx('navwalker-list', props.menuClass, classes.list)}
          data-level=""
        >
          <Entries slots={props}>
            {nav.nodes.map((node) => (
              <MegaItem
                key={node.item.id}
                nav={nav.getBranch(node)}
                node={node}
                layout={layout}
                renderFeatured={renderFeatured}
                panelClass={classes.panel}
                featuredClass={classes.featured}
              />
            ))}
          </Entries>
        </Radix.List>
      </nav>
    </Radix.Root>
  );
}
