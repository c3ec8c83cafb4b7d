'use client';

import { memo, useMemo, type ReactNode } from 'react';
import type { Panels } from '../../hooks/useDrilldown/usePanels.js';
import { interactiveLink } from '../../hooks/shared/parentProps.js';
import type { MenuNode } from '../../menu/menuIndex.js';
import { addProps } from '../../render/addProps.js';
import type { ItemState } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import { DrawerHeader } from '../shared/Drawer.js';
import { renderEntry } from '../shared/entry.js';
import { renderOpenItems, renderOpenLevel } from '../shared/openLevel.js';
import { defaultParts } from '../shared/skin.js';
import type { MultilingualLabels } from './words.js';

interface Props {
  node: MenuNode;
  view: MenuView;
  panels: Panels;
  words: MultilingualLabels;
  lang?: string;
  onClose: () => void;
}

const stateOf = ({ node, view, panels }: Props): ItemState =>
  view.state(node, node === view.nodes.at(-1), node.children[0] && panels.value === node.item.id);

const keyOf = (props: Props): string =>
  JSON.stringify([props.panels.panelProps(props.node.item.id), props.words, props.lang]);

const isSame = (one: Props, other: Props): boolean => one.view === other.view && keyOf(one) === keyOf(other);

/** A top-level item on the first level. */
export const SectionItem = memo(function SectionItem(props: Props): ReactNode {
  const { node, view, panels, words } = props;
  const state = stateOf(props);
  return renderEntry(
    view,
    state,
    defaultParts(state),
    null,
    node.children[0] && panels.toggleProps(node.item.id),
    words.submenu,
  );
}, isSame);

/** The second level of one section. */
export const SectionPanel = memo(function SectionPanel(props: Props): ReactNode {
  const { node, view, panels, words } = props;
  const state = stateOf(props);
  const groups = useMemo(() => renderOpenItems(view, node), [view, node]);
  const title = interactiveLink(addProps(view.linkProps(state), defaultParts(state).link));
  return (
    <div
      {...panels.panelProps(node.item.id)}
      className="navwalker-sheet navwalker-section"
      role="group"
      aria-label={node.item.label}
    >
      <DrawerHeader label={words.close} onClose={props.onClose}>
        <button type="button" className="navwalker-back" onClick={() => panels.setValue(null)}>
          {words.back}
        </button>
      </DrawerHeader>
      <div className="navwalker-list" lang={props.lang}>
        <div className="navwalker-title">
          {title.href ? (
            view.renderLink(title, state)
          ) : (
            <span className={title.className}>{title.children}</span>
          )}
        </div>
        {renderOpenLevel(view, state, 'navwalker-groups', groups)}
      </div>
    </div>
  );
}, isSame);
