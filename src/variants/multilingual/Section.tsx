'use client';

import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import type { Drawer, Drilldown } from '../../headless.js';
import { DrawerHeader } from '../shared/Drawer.js';
import { layOutItem } from './layOutItem.js';
import { renderLevel, type BranchProps } from '../shared/Item.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';
import type { PartClasses } from '../shared/slots.js';

interface SectionItemProps extends BranchProps {
  /** Its section is open, and the first level has not gone yet. */
  isLeaving: boolean;
}

/** A top-level item on the first level. */
export const SectionItem = memo(function SectionItem({ nav, node, isLeaving }: SectionItemProps): ReactNode {
  const state = nav.getState(node);
  // Orca would remember "expanded" for a button that it last saw so, and still say it on the way back.
  const look = { ...toggleLook(state), 'aria-expanded': isLeaving ? false : undefined };
  return layOutItem(nav, node, {
    itemProps: ITEM_LOOK,
    linkProps: linkLook(state),
    toggle: node.children.length > 0 && <button {...nav.getToggleProps(node, look)} />,
  });
});

function SectionTitle({ nav, node, className }: BranchProps & { className?: string }): ReactNode {
  const link = nav.getLinkProps(node, linkLook(nav.getState(node)));
  return (
    <h2 className={clsx('navwalker-title', className)}>
      {link.href ? nav.renderLink(node, link) : <span className={link.className}>{link.children}</span>}
    </h2>
  );
}

interface SectionPanelProps
  extends BranchProps, Pick<Drilldown, 'getBackProps'>, Pick<Drawer, 'getCloseProps'> {
  backLabel: string;
  closeLabel: string;
  classes: PartClasses;
  /** The language of the items, where it is not that of the words around them. */
  lang?: string;
}

/** The second level of one section. */
export const SectionPanel = memo(function SectionPanel(props: SectionPanelProps): ReactNode {
  const { nav, node, getBackProps, getCloseProps, backLabel, closeLabel, classes, lang } = props;
  return (
    <div
      {...nav.getPanelProps(node)}
      className={clsx('navwalker-sheet navwalker-section', classes.panel)}
      role="group"
      aria-label={node.item.label}
    >
      <DrawerHeader classes={classes} getCloseProps={getCloseProps} closeLabel={closeLabel}>
        <button {...getBackProps({ className: clsx('navwalker-back', classes.back) }, node)}>
          {backLabel}
        </button>
      </DrawerHeader>
      <div className="navwalker-list" lang={lang}>
        <SectionTitle nav={nav} node={node} className={classes.title} />
        {renderLevel(nav, node, 'navwalker-groups')}
      </div>
    </div>
  );
});
