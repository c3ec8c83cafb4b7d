import { withoutClasses } from '../../filters/classList.js';
import { ICON_PREFIX } from '../../filters/iconClasses.js';
import type { MenuFilter } from '../../render/types.js';

/** The classes that editors know from wp-bootstrap-navwalker. They belong inside the `li`, not on it. */
const EDITOR_CLASS = /^(dropdown-(header|divider|item-text|menu-end)|disabled|sr-only|visually-hidden)$/;

export function withEditorClasses(filters: readonly MenuFilter[] = []): MenuFilter[] {
  const movesIcons = !filters.some(({ name }) => name === 'icons');
  const own: MenuFilter = {
    itemProps: (props, { item }) =>
      item.classes[0]
        ? withoutClasses(props, (name) => EDITOR_CLASS.test(name) || ICON_PREFIX.test(name))
        : props,
    label(label, { item: { classes } }) {
      if (!classes[0]) return label;
      const icon = movesIcons && classes.filter((name) => ICON_PREFIX.test(name)).join(' ');
      const isHidden = classes.includes('sr-only') || classes.includes('visually-hidden');
      const text = isHidden ? <span className="visually-hidden">{label}</span> : label;
      return icon ? (
        <>
          <i className={isHidden ? icon : `${icon} me-2`} aria-hidden />
          {text}
        </>
      ) : (
        text
      );
    },
  };
  return [own, ...filters];
}
