import { forLanguage } from '../../menu/language.js';
import type { ToggleLabel } from '../../hooks/shared/parentProps.js';
import type { DrawerLabels } from '../shared/Drawer.js';
import type { NavigationLabel } from '../shared/rootProps.js';

export interface MultilingualLabels extends NavigationLabel, DrawerLabels, ToggleLabel {
  /** The text of the button that leads back to the first level. */
  back: string;
  /** Names the language switcher. */
  languages: string;
}

type Words = [name: string, open: string, close: string, back: string, languages: string, submenu: string];

/** Model-translated. */
const WORDS: Record<string, Words> = {
  en: ['English', 'Menu', 'Close', 'Back', 'Language', '{label} submenu'],
  nl: ['Nederlands', 'Menu', 'Sluiten', 'Terug', 'Taal', 'Submenu {label}'],
  de: ['Deutsch', 'Menü', 'Schließen', 'Zurück', 'Sprache', 'Untermenü {label}'],
  fr: ['Français', 'Menu', 'Fermer', 'Retour', 'Langue', 'Sous-menu {label}'],
  es: ['Español', 'Menú', 'Cerrar', 'Volver', 'Idioma', 'Submenú de {label}'],
  it: ['Italiano', 'Menu', 'Chiudi', 'Indietro', 'Lingua', 'Sottomenu {label}'],
  pt: ['Português', 'Menu', 'Fechar', 'Voltar', 'Idioma', 'Submenu de {label}'],
  ar: ['العربية', 'القائمة', 'إغلاق', 'رجوع', 'اللغة', 'القائمة الفرعية: {label}'],
};

export const builtInLanguages = (): string[] => Object.keys(WORDS);

/** Not `Intl.DisplayNames`: a server and a browser may spell a name differently, which breaks hydration. */
export const nameOf = (language: string): string => WORDS[language]?.[0] ?? language.toUpperCase();

export function wordsFor(language: string | undefined): MultilingualLabels {
  const [, open, close, back, languages, submenu] = forLanguage(WORDS, language) ?? WORDS.en!;
  return { navigation: open, open, close, back, languages, submenu };
}
