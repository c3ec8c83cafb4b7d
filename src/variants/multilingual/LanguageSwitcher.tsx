import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { matchLanguage } from '../../menu/language.js';
import type { MenuItem } from '../../menu/types.js';
import type { MenuProps } from '../../render/types.js';
import { createView } from '../../render/view.js';
import { renderEntry } from '../shared/entry.js';
import { chooseLanguage, type LanguageProps } from './chooseLanguage.js';
import { wordsFor, type MultilingualLabels } from './words.js';

type RenderProps = Pick<MenuProps, 'linkComponent' | 'filters' | 'renderItem' | 'renderLink'>;

export interface LanguageSwitcherProps extends LanguageProps, RenderProps {
  /** A menu with Polylang's or WPML's switcher in it. Its other items are ignored. */
  menu?: MenuProps['menu'];
  /** The page being shown, to tell the language from. */
  current?: MenuProps['current'];
  /** Added to the list. */
  className?: string;
  /** Replaces the built-in word `languages`, which names the list. */
  labels?: Partial<Pick<MultilingualLabels, 'languages'>>;
}

interface ListProps extends RenderProps {
  items: MenuItem[];
  language?: string;
  label: string;
  className?: string;
}

export function LanguageList({ items, language, label, className, ...rendering }: ListProps): ReactNode {
  const view = createView({ ...rendering, menu: { items, problems: [] } });
  const shown = matchLanguage(
    language,
    items.map((item) => item.lang!),
  );
  if (!items[0]) return null;
  return (
    <ul className={clsx('navwalker-languages', className)} aria-label={label}>
      {view.nodes.map((node, index) =>
        renderEntry(view, view.state(node, !items[index + 1]), {
          item: {},

          link: { className: 'navwalker-link', 'aria-current': node.item.lang === shown || undefined },
        }),
      )}
    </ul>
  );
}

/** Links to the site's languages, with `hreflang` and the current one marked. */
export function LanguageSwitcher(props: LanguageSwitcherProps): ReactNode {
  const { linkComponent, filters, renderItem, renderLink } = props;
  const { language, switcher } = chooseLanguage(props);
  return (
    <LanguageList
      {...{ linkComponent, filters, renderItem, renderLink, language }}
      items={switcher}
      label={props.labels?.languages ?? wordsFor(language).languages}
      className={clsx('navwalker', props.className)}
    />
  );
}
