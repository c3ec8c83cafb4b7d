import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { matchLanguage, useMenu, type MenuItem, type MenuProps } from '../../headless.js';
import { layOutItem } from './layOutItem.js';
import { codesOf } from './chooseLanguage.js';

export type RenderingProps = Pick<
  MenuProps,
  'linkComponent' | 'basePath' | 'filters' | 'renderItem' | 'renderLink'
>;

interface LanguageListProps {
  items: MenuItem[];
  language?: string;
  label: string;
  className?: string;
  rendering: RenderingProps;
}

export function LanguageList({ items, language, label, className, rendering }: LanguageListProps): ReactNode {
  const { linkComponent, basePath, filters, renderItem, renderLink } = rendering;
  const nav = useMenu({
    menu: { items, problems: [] },
    linkComponent,
    basePath,
    filters,
    renderItem,
    renderLink,
  });
  if (items.length === 0) return null;

  const shown = matchLanguage(language, codesOf(items));
  return (
    <ul className={clsx('navwalker-languages', className)} aria-label={label}>
      {nav.nodes.map((node) =>
        layOutItem(nav, node, {
          linkProps: { className: 'navwalker-link', 'aria-current': node.item.lang === shown || undefined },
        }),
      )}
    </ul>
  );
}
