'use client';

import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { useDisclosureMenu, useResponsiveDrawer, type ToggleLabel } from '../../headless.js';
import { DrawerHeader, Opener, type DrawerLabels, type DrawerProps } from '../shared/Drawer.js';
import {
  navProps,
  type DropdownProps,
  type NavigationLabel,
  type OpenItemsProps,
  type VariantProps,
} from '../shared/props.js';
import { withColumnDescriptions, type PanelOptions } from '../shared/panels.js';
import { Entries } from '../shared/slots.js';
import { ResponsiveItem } from './ResponsiveItem.js';

export interface ResponsiveMenuProps
  extends VariantProps, DrawerProps, DropdownProps, OpenItemsProps, PanelOptions {
  /** Stands at the start of the bar, such as a logo. */
  brand?: ReactNode;
  /** Stands at its end, such as a button or a `LanguageSwitcher`. */
  actions?: ReactNode;
  /**
   * Where `actions` stand on a narrow screen.
   * @default 'bar'
   */
  actionsIn?: 'bar' | 'drawer';
  /**
   * Below this width of the screen the menu is a drawer: 40, 48, 64 or 80 rem.
   * @default 'lg'
   */
  collapseBelow?: 'sm' | 'md' | 'lg' | 'xl' | 'always' | 'never';
  /**
   * Whether the drawer shows one level at a time, or unfolds them in place.
   * @default 'drilldown'
   */
  drawer?: 'drilldown' | 'accordion';
  /**
   * Whether the levels below a dropdown open beside it, or unfold inside it.
   * @default 'flyout'
   */
  submenus?: 'inline' | 'flyout';
  /**
   * With `'hover'`, clicks, touch and keys work too.
   * @default 'hover'
   */
  openOn?: 'click' | 'hover';
  /** Stands at the top of the drawer, in place of its name. */
  header?: ReactNode;
  /** Replaces the built-in words: `navigation`, `open`, `close` and `submenu`. */
  labels?: Partial<NavigationLabel & DrawerLabels & ToggleLabel>;
}

/** A site's whole header: a bar on wide screens and a drawer on narrow ones, with each link in it once. */
export function ResponsiveMenu(props: ResponsiveMenuProps): ReactNode {
  const { brand, actions, footer, labels, classes = {} } = props;
  const {
    collapseBelow = 'lg',
    drawer: drawerKind = 'drilldown',
    submenus = 'flyout',
    openOn = 'hover',
  } = props;
  const filters = useMemo(() => withColumnDescriptions(props.filters), [props.filters]);
  const drawer = useResponsiveDrawer(props);
  const isInDrawer = drawer.isShown;
  const nav = useDisclosureMenu({
    ...props,
    filters,
    submenus,
    panels: true,
    topLayer: true,
    scriptless: drawerKind === 'accordion' ? 'both' : true,
    behavior: isInDrawer ? 'accordion' : 'dropdown',
    multiple: isInDrawer && drawerKind === 'accordion',
    openOn: isInDrawer ? 'click' : openOn,
  });
  const hasItems = nav.nodes.length > 0;
  if (!hasItems && !brand && !actions) return nav.fallback;

  const name = labels?.open ?? 'Menu';
  const actionsBox = Boolean(actions) && (
    <div className={clsx('navwalker-actions', classes.actions)}>{actions}</div>
  );
  const areActionsInDrawer = hasItems && props.actionsIn === 'drawer';
  const drawerProps = drawer.getDrawerProps({
    className: clsx('navwalker-drawer navwalker-collapsible', classes.drawer),
    'aria-label': name,
    'data-side': props.side,
    'data-drawer': drawerKind,
    'data-submenus': submenus,
  });
  const own = {
    className: 'navwalker navwalker-responsive',
    'aria-label': labels?.navigation ?? 'Main',
    'data-collapse-below': collapseBelow,
  };

  return (
    <nav {...navProps(own, props)}>
      {Boolean(brand) && <div className={clsx('navwalker-brand', classes.brand)}>{brand}</div>}
      {nav.fallback}
      {hasItems && (
        <div {...drawerProps}>
          <DrawerHeader
            classes={classes}
            getCloseProps={drawer.getCloseProps}
            closeLabel={labels?.close ?? 'Close'}
          >
            {props.header ?? name}
          </DrawerHeader>
          <div className="navwalker-body">
            <ul {...nav.getRootProps({ className: clsx('navwalker-list', props.menuClass, classes.list) })}>
              <Entries slots={props}>
                {nav.nodes.map((node) => (
                  <ResponsiveItem
                    key={node.item.id}
                    nav={nav.getBranch(node)}
                    node={node}
                    isInDrawer={isInDrawer}
                    layout={props.layout}
                    renderFeatured={props.renderFeatured}
                    panelClass={classes.panel}
                    featuredClass={classes.featured}
                  />
                ))}
              </Entries>
            </ul>
          </div>
          {areActionsInDrawer && actionsBox}
          {Boolean(footer) && <div className={clsx('navwalker-footer', classes.footer)}>{footer}</div>}
        </div>
      )}
      {!areActionsInDrawer && actionsBox}
      {hasItems && <Opener drawer={drawer} label={name} opener={props.opener} classes={classes} />}
    </nav>
  );
}
