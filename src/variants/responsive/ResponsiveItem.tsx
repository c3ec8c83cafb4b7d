'use client';

import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import { hasDestination, type MenuBranch, type MenuNode } from '../../headless.js';
import { renderLeaf, type BranchProps } from '../shared/Item.js';
import { layOutItem } from '../multilingual/layOutItem.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';
import { planPanel, type PanelProps } from '../shared/panels.js';

interface InnerItemProps extends BranchProps {
  /** In the bar, the levels in a full-width panel are always shown. */
  isInColumn: boolean;
  isInDrawer: boolean;
}

/** An accordion's server HTML has a second button, which unfolds the level in place. CSS shows one of them. */
function renderToggles(nav: MenuBranch, node: MenuNode): ReactNode {
  const look = toggleLook(nav.getState(node));
  const second = nav.getLatchToggleProps(node, look);
  return (
    <>
      <button {...nav.getToggleProps(node, look)} />
      {second && <button {...second} data-unfolds="" />}
    </>
  );
}

function renderChildren({ nav, node, isInColumn, isInDrawer }: InnerItemProps): ReactNode {
  return node.children.map((child) => {
    if (child.children.length === 0) return renderLeaf(nav, child);
    return (
      <InnerItem
        key={child.item.id}
        nav={nav.getBranch(child)}
        node={child}
        isInColumn={isInColumn}
        isInDrawer={isInDrawer}
      />
    );
  });
}

/** A parent below the top level. */
const InnerItem = memo(function InnerItem(props: InnerItemProps): ReactNode {
  const { nav, node, isInColumn, isInDrawer } = props;
  const linkProps = linkLook(nav.getState(node));
  const levelProps = nav.getLevelProps(node, {
    className: isInColumn ? 'navwalker-links' : 'navwalker-level',
    children: renderChildren(props),
  });
  const alwaysShown = isInColumn && !isInDrawer && { hidden: false, 'data-level': undefined };
  // A column hides its button, so a parent that is only a button needs its label once more.
  const needsHeading = isInColumn && !isInDrawer && !hasDestination(node.item);

  return layOutItem(nav, node, {
    itemProps: ITEM_LOOK,
    linkProps,
    toggle: (
      <>
        {needsHeading && <a {...nav.getLinkProps(node, { ...linkProps, 'data-heading': '' })} />}
        {renderToggles(nav, node)}
      </>
    ),
    latch: nav.renderLatch(node),
    level: nav.renderLevel(node, { ...levelProps, ...alwaysShown }),
  });
});

/** A top-level item, with its panel if it has children. */
export const ResponsiveItem = memo(function ResponsiveItem(
  props: BranchProps & PanelProps & Pick<InnerItemProps, 'isInDrawer'>,
): ReactNode {
  const { nav, node, isInDrawer, panelClass } = props;
  if (node.children.length === 0) return renderLeaf(nav, node);

  const state = nav.getState(node);
  const { layout, featured } = planPanel(state, props);
  const children = renderChildren({ nav, node, isInDrawer, isInColumn: layout === 'full' });
  return layOutItem(nav, node, {
    itemProps: { ...ITEM_LOOK, 'data-layout': layout },
    linkProps: linkLook(state),
    toggle: renderToggles(nav, node),
    latch: nav.renderLatch(node),
    level: (
      <div {...nav.getPanelProps(node, { className: clsx('navwalker-panel', panelClass) })}>
        {nav.renderLevel(node, nav.getLevelProps(node, { className: 'navwalker-columns', children }))}
        {featured}
      </div>
    ),
  });
});
