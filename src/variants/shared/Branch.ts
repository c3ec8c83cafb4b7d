'use client';

import { createElement, memo, type ReactNode } from 'react';
import type { Disclosure } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import type { MenuNode } from '../../menu/menuIndex.js';
import { addProps } from '../../render/addProps.js';
import type { MenuView } from '../../render/view.js';
import { renderEntry } from './entry.js';
import type { Skin } from './skin.js';

type Shared = [view: MenuView, disclosure: Disclosure, skin: Skin, toggleLabel?: string];

interface Props {
  node: MenuNode;
  level: number;
  isLast: boolean;
  shared: Shared;
}

const openIds = ({ item, children }: MenuNode, value: string[]): string =>
  value.includes(item.id) ? `${item.id}(${children.map((child) => openIds(child, value))})` : '';

/** The disclosure is new after every opening. That matters only to the branch in which it happened. */
const inputsOf = ({ node, isLast, shared: [view, { value }, skin, toggleLabel] }: Props): unknown[] => [
  node,
  isLast,
  view,
  skin,
  toggleLabel,
  openIds(node, value),
];

function renderBranch({ node, level, isLast, shared }: Props): ReactNode {
  const [view, disclosure, skin, toggleLabel] = shared;
  const { item, children } = node;
  const state = view.state(node, isLast, children[0] && disclosure.value.includes(item.id));
  const parts = skin(state, level);
  if (!children[0]) return renderEntry(view, state, parts);
  let list: ReactNode;
  if (parts.level) {
    const props = addProps(view.levelProps(state), parts.level, disclosure.levelProps(item.id));
    props.children = renderBranches(children, shared, level + 1);
    list = view.renderLevel(props, state);
  }
  return renderEntry(view, state, parts, list, disclosure.toggleProps(item.id), toggleLabel);
}

function isSame(one: Props, other: Props): boolean {
  const inputs = inputsOf(other);
  return inputsOf(one).every((input, index) => input === inputs[index]);
}

const Branch = memo(renderBranch, isSame);

/** Items whose levels open and close, to any depth. A leaf inside a level is rendered with its parent, which is faster. */
export const renderBranches = (nodes: MenuNode[], shared: Shared, level = 0): ReactNode[] =>
  nodes.map((node, index) => {
    const props = { node, level, isLast: !nodes[index + 1], shared };
    return level && !node.children[0]
      ? renderBranch(props)
      : createElement(Branch, { key: node.item.id, ...props });
  });
