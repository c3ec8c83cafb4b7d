'use client';

import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { useDisclosureMenu, useDrawer, type ToggleLabel } from '../../headless.js';
import { Drawer, DrawerHeader, type DrawerLabels, type DrawerProps } from '../shared/Drawer.js';
import { Item } from '../shared/Item.js';
import { navProps, type NavigationLabel, type OpenItemsProps, type VariantProps } from '../shared/props.js';
import { Entries } from '../shared/slots.js';

export interface MobileMenuProps extends VariantProps, DrawerProps, OpenItemsProps {
  /**
   * Shows the accordion in the page, as for a sidebar, with no drawer.
   * @default false
   */
  inline?: boolean;
  /**
   * Whether several sections may be open at once.
   * @default true
   */
  multiple?: boolean;
  /** Stands above the list, beside the close button. */
  header?: ReactNode;
  /** Replaces the built-in words: `navigation`, `open`, `close` and `submenu`. */
  labels?: Partial<NavigationLabel & DrawerLabels & ToggleLabel>;
}

/** An accordion in a modal drawer, or inline. The path to the current page starts open. */
export function MobileMenu(props: MobileMenuProps): ReactNode {
  const { inline, multiple = true, header, footer, side, opener, labels, classes = {} } = props;
  const nav = useDisclosureMenu({ ...props, behavior: 'accordion', multiple, scriptless: true });
  const drawer = useDrawer(props);
  if (nav.nodes.length === 0) return nav.fallback;

  const own = { className: 'navwalker navwalker-mobile', 'aria-label': labels?.navigation ?? 'Menu' };
  const listAndFooter = (
    <>
      <ul {...nav.getRootProps({ className: clsx('navwalker-list', props.menuClass, classes.list) })}>
        <Entries slots={props}>
          {nav.nodes.map((node) => (
            <Item key={node.item.id} nav={nav.getBranch(node)} node={node} />
          ))}
        </Entries>
      </ul>
      {footer && <div className={clsx('navwalker-footer', classes.footer)}>{footer}</div>}
    </>
  );

  if (inline) {
    return (
      <nav {...navProps(own, props)}>
        <div className="navwalker-sheet">
          {header && <div className={clsx('navwalker-header', classes.header)}>{header}</div>}
          {listAndFooter}
        </div>
      </nav>
    );
  }
  return (
    <nav {...navProps(own, props)}>
      <Drawer drawer={drawer} side={side} opener={opener} classes={classes} label={labels?.open ?? 'Menu'}>
        <div className="navwalker-sheet">
          <DrawerHeader
            classes={classes}
            getCloseProps={drawer.getCloseProps}
            closeLabel={labels?.close ?? 'Close'}
          >
            {header}
          </DrawerHeader>
          {listAndFooter}
        </div>
      </Drawer>
    </nav>
  );
}
