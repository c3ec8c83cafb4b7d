import { mapMenu, type Menu } from 'react-navwalker/core';

export const withoutLocale = (menu: Menu | null, locale: string) =>
  mapMenu(menu, (item) => {
    // A switcher's links pass the router by, and keep their languages.
    if (item.lang) return item;
    return { ...item, href: item.href?.replace(new RegExp(`^/${locale}(/|$|(?=[?#]))`), '/') };
  });
