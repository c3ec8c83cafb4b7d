import { createElement, type ReactNode } from 'react';
import type { LabelPart, MenuItem } from '../menu/types.js';

const renderPart = (part: LabelPart, key: number): ReactNode =>
  typeof part === 'string'
    ? part
    : createElement(part.tag, { ...part.props, key }, ...part.children.map(renderPart));

export const labelOf = (item: MenuItem): ReactNode => item.markup?.map(renderPart) ?? item.label;
