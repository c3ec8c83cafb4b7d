'use client';

import { clsx } from 'clsx/lite';
import { createElement, type ReactNode } from 'react';
import { useOnChange, useStableCallback } from '../../hooks/shared/effects.js';
import { usePanels, type DrilldownStateProps } from '../../hooks/useDrilldown/usePanels.js';
import { useView } from '../../hooks/shared/useView.js';
import { forLanguage, isRightToLeft } from '../../menu/language.js';
import { safeUrl } from '../../menu/safeUrl.js';
import { withoutSwitcher } from '../../transform/switcher.js';
import { linkTag } from '../../render/view.js';
import { Drawer, DrawerHeader, type DrawerProps } from '../shared/Drawer.js';
import { rootProps, type VariantProps } from '../shared/rootProps.js';
import { useOpen } from '../shared/useOpen.js';
import { chooseLanguage, type LanguageProps, type TranslationProps } from './chooseLanguage.js';
import { LanguageList } from './LanguageSwitcher.js';
import { SectionItem, SectionPanel } from './Section.js';
import { wordsFor, type MultilingualLabels } from './words.js';

export interface CallToAction {
  label: string;
  href: string;
}

type PerLanguage<T> = T | Record<string, T>;

export interface MultilingualMenuProps
  extends VariantProps, LanguageProps, TranslationProps, DrawerProps, DrilldownStateProps {
  /** Stands at the top of the first level, beside the close button. */
  logo?: ReactNode;
  /** The button at the foot of the first level: one, or one per language. */
  cta?: PerLanguage<CallToAction>;
  /** Replaces the built-in words, for every language or per language: `navigation`, `open`, `close`, `back`, `languages` and `submenu`. */
  labels?: PerLanguage<Partial<MultilingualLabels>>;
}

/** A value that is given once has strings in it; a table of languages has objects. */
const inLanguage = <T extends object>(value: PerLanguage<T> | undefined, language = 'en'): T | undefined =>
  Object.values(value ?? {}).some((entry) => typeof entry === 'string')
    ? (value as T)
    : forLanguage(value as Record<string, T>, language);

/** A drawer of two sliding levels, with a menu, words and a call to action per language. */
export function MultilingualMenu(props: MultilingualMenuProps): ReactNode {
  const { linkComponent, filters, renderItem, renderLink } = props;
  const { language, menu: chosen, menuLanguage, switcher } = chooseLanguage(props);
  const words = { ...wordsFor(language), ...inLanguage(props.labels, language) };
  const view = useView({ ...props, menu: withoutSwitcher(chosen) });
  const panels = usePanels(view.nodes, props);
  const [isOpen, setOpen] = useOpen(props);
  const close = useStableCallback(() => setOpen(false));
  useOnChange(isOpen, () => isOpen || panels.setValue(null));
  if (!view.nodes[0] && (view.fallback || !switcher[0])) return view.fallback;

  const cta =
    inLanguage(props.cta, language) ??
    inLanguage(props.cta, props.defaultLanguage ?? Object.keys(props.menus ?? {})[0]);
  const ctaHref = cta && safeUrl(cta.href);
  const own = {
    className: 'navwalker navwalker-multilingual',
    'aria-label': words.navigation,
    lang: language?.replace(/_/g, '-'),
    dir: language && (isRightToLeft(language) ? 'rtl' : 'ltr'),
  };
  const lang = menuLanguage?.replace(/_/g, '-');
  const sections = view.nodes.map((node) => ({ node, view, panels, words, lang, onClose: close }));

  return (
    <nav {...rootProps(own, props)}>
      <Drawer isOpen={isOpen} setOpen={setOpen} current={props.current} side={props.side} label={words.open}>
        <div {...panels.rootProps} className="navwalker-slides">
          <div {...panels.panelProps(null)} className="navwalker-sheet">
            <DrawerHeader label={words.close} onClose={close}>
              {props.logo}
            </DrawerHeader>
            <ul className={clsx('navwalker-list', props.menuClass)} lang={lang} data-level="">
              {sections.map((section) => (
                <SectionItem key={section.node.item.id} {...section} />
              ))}
            </ul>
            <div className="navwalker-footer">
              {cta &&
                createElement(
                  linkTag(linkComponent, ctaHref),
                  { className: 'navwalker-cta', href: ctaHref },
                  cta.label,
                )}
              <LanguageList
                {...{ linkComponent, filters, renderItem, renderLink, language }}
                items={switcher}
                label={words.languages}
              />
              {props.footer}
            </div>
          </div>
          {sections.map(
            (section) => section.node.children[0] && <SectionPanel key={section.node.item.id} {...section} />,
          )}
        </div>
      </Drawer>
    </nav>
  );
}
