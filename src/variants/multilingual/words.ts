import type { ToggleLabel } from '../../headless.js';
import type { DrawerLabels } from '../shared/Drawer.js';
import type { NavigationLabel } from '../shared/props.js';
import { forLanguage } from './languages.js';

export interface MultilingualLabels extends NavigationLabel, DrawerLabels, ToggleLabel {
  /** The text of the button that leads back to the first level. */
  back: string;
  /** Names the language switcher. */
  languages: string;
}

interface Words extends Omit<MultilingualLabels, 'navigation'> {
  /** The language's own name. */
  name: string;
}

const ENGLISH: Words = {
  name: 'English',
  open: 'Menu',
  close: 'Close',
  back: 'Back',
  languages: 'Language',
  submenu: '{label} submenu',
};

/** Model-translated. */
const WORDS: Record<string, Words> = {
  en: ENGLISH,
  nl: {
    name: 'Nederlands',
    open: 'Menu',
    close: 'Sluiten',
    back: 'Terug',
    languages: 'Taal',
    submenu: 'Submenu {label}',
  },
  de: {
    name: 'Deutsch',
    open: 'Menü',
    close: 'Schließen',
    back: 'Zurück',
    languages: 'Sprache',
    submenu: 'Untermenü {label}',
  },
  fr: {
    name: 'Français',
    open: 'Menu',
    close: 'Fermer',
    back: 'Retour',
    languages: 'Langue',
    submenu: 'Sous-menu {label}',
  },
  es: {
    name: 'Español',
    open: 'Menú',
    close: 'Cerrar',
    back: 'Volver',
    languages: 'Idioma',
    submenu: 'Submenú de {label}',
  },
  it: {
    name: 'Italiano',
    open: 'Menu',
    close: 'Chiudi',
    back: 'Indietro',
    languages: 'Lingua',
    submenu: 'Sottomenu {label}',
  },
  pt: {
    name: 'Português',
    open: 'Menu',
    close: 'Fechar',
    back: 'Voltar',
    languages: 'Idioma',
    submenu: 'Submenu de {label}',
  },
  ar: {
    name: 'العربية',
    open: 'القائمة',
    close: 'إغلاق',
    back: 'رجوع',
    languages: 'اللغة',
    submenu: 'القائمة الفرعية: {label}',
  },
};

export const builtInLanguages = (): string[] => Object.keys(WORDS);

/** Not `Intl.DisplayNames`: a server and a browser may spell a name differently, which breaks hydration. */
export const nameOf = (language: string): string => WORDS[language]?.name ?? language.toUpperCase();

export function wordsFor(language: string | undefined): MultilingualLabels {
  const words = forLanguage(WORDS, language) ?? ENGLISH;
  return { ...words, navigation: words.open };
}
