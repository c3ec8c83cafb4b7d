import { customItem } from '../../menu/item.js';
import { detectLanguage, forLanguage, matchLanguage } from '../../menu/language.js';
import { switcherItems } from '../../transform/switcher.js';
import type { Current, Menu, MenuItem } from '../../menu/types.js';
import { chooseMenu } from '../../render/chooseMenu.js';
import { builtInLanguages, nameOf } from './words.js';

export interface LanguageLink {
  /** Such as `de` or `pt-BR`. */
  code: string;
  href: string;
  /** @default the language's own name for the eight built-in ones, else its code */
  label?: string;
}

export interface LanguageProps {
  menu?: Menu | null;
  current?: Current | null;
  /** The language shown. Without it, the one that `current` names. */
  language?: string;
  /** The language of URLs that name none. By default the first of `menus`. */
  defaultLanguage?: string;
  /** The switcher's links. By default the menu's Polylang or WPML items, else `/{code}/` for each of `menus`. */
  languages?: readonly LanguageLink[];
}

export interface TranslationProps {
  /** One menu per language. */
  menus?: Record<string, Menu | null | undefined>;
  /** Per language, the menu to show where its translation is missing or empty. */
  fallbacks?: Record<string, Menu | null | undefined>;
}

export interface LanguageChoice {
  language?: string;
  menu: Menu;
  /** The language of `menu`, where it had to fall back to another. */
  menuLanguage?: string;
  switcher: MenuItem[];
}

const checked = (menu?: Menu | null): Menu => chooseMenu({ menu }).menu;

function menuFor(table: TranslationProps['menus'] = {}, language?: string): Menu | undefined {
  // An empty `pt-BR` menu must not hide a `pt` one.
  const filled = Object.entries(table).filter(([, menu]) => checked(menu).items[0]);
  return forLanguage(Object.fromEntries(filled), language) ?? undefined;
}

const toItem = ({ code, href, label }: LanguageLink): MenuItem => ({
  ...customItem({ id: `language-${code}`, label: label ?? nameOf(code), href }),
  lang: code,
});

export function chooseLanguage(props: LanguageProps & TranslationProps): LanguageChoice {
  const { menus = {}, fallbacks, languages } = props;
  const codes = Object.keys(menus);
  const listed =
    languages?.map(toItem) ?? switcherItems(props.menu ?? menuFor(menus, props.defaultLanguage ?? codes[0]));
  const known = [...codes, ...Object.keys(fallbacks ?? {}), ...listed.map((item) => item.lang!)];
  const marked = listed.find(({ classes }) => classes.some((name) => /current-lang/.test(name)));
  const defaultLanguage = props.defaultLanguage ?? codes[0] ?? marked?.lang;
  const language =
    props.language ??
    detectLanguage(props.current, { languages: known[0] ? known : builtInLanguages(), defaultLanguage });

  const own = menuFor(menus, language) ?? menuFor(fallbacks, language);
  const borrowed = menuFor(menus, defaultLanguage) ?? menuFor(fallbacks, defaultLanguage);
  const menu = own ?? borrowed ?? checked(props.menu);

  let switcher = languages ? listed : switcherItems(menu);
  if (!languages && !switcher[0] && codes[1]) {
    const atRoot = matchLanguage(defaultLanguage, codes);
    const homeOf = (code: string): string =>
      code === atRoot ? '/' : `/${code.toLowerCase().replace('_', '-')}/`;
    switcher = listed[0] ? listed : codes.map((code) => toItem({ code, href: homeOf(code) }));
  }
  return { language, menu, menuLanguage: !own && borrowed ? defaultLanguage : undefined, switcher };
}
