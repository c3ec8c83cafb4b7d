import type { ComponentType, CSSProperties } from 'react';
import { fieldValue } from '../menu/fieldValue.js';
import type { MenuItem } from '../menu/types.js';
import type { MenuFilter } from '../render/types.js';
import { ICON_CLASS, withoutClasses } from './classList.js';

export interface IconProps {
  /** The icon without its prefix: `home` for `icon-home` and for `fa-solid fa-home`. */
  name: string;
  /** All of the item's icon classes, or the field's value. */
  className: string;
  item: MenuItem;
}

export interface IconsOptions {
  /** @default 'before' */
  position?: 'before' | 'after';
  /** A custom field that holds the icon, by name or from `defineField`. Where it is empty, the classes count. */
  field?: string | { read(item: MenuItem): unknown };
  /** Renders the icon in place of an `i` with the classes. */
  component?: ComponentType<IconProps>;
  /** Hides the label from sight, keeping it as the link's name. By default for the classes `icon-only`, `sr-only` and `visually-hidden`. */
  iconOnly?: boolean | ((item: MenuItem) => boolean);
}

const ICON_ONLY_CLASS = /^(icon-only|sr-only|visually-hidden)$/;
const NOT_A_NAME = /^fa-(solid|regular|light|thin|duotone|sharp|brands|fw|lg|sm|xs|\dx|spin)$/;
const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** Moves icon classes (`icon-*`, Font Awesome, Bootstrap Icons, Dashicons) from the item to an icon beside its label. */
export function icons({ position, field, component: Icon, iconOnly }: IconsOptions = {}): MenuFilter {
  function classesFor(item: MenuItem): string[] {
    const value = field && fieldValue(item, field);
    return (
      (typeof value === 'string' && value.match(/\S+/g)) ||
      item.classes.filter((name) => ICON_CLASS.test(name))
    );
  }
  return {
    name: 'icons',
    itemProps: (props, { item }) =>
      classesFor(item)[0]
        ? withoutClasses(props, (name) => ICON_CLASS.test(name) || ICON_ONLY_CLASS.test(name))
        : props,
    label(label, { item }) {
      const classes = classesFor(item);
      if (!classes[0]) return label;
      const isAlone =
        typeof iconOnly === 'function'
          ? iconOnly(item)
          : (iconOnly ?? item.classes.some((name) => ICON_ONLY_CLASS.test(name)));
      const className = classes.join(' ');
      const name = classes.find((entry) => entry.includes('-') && !NOT_A_NAME.test(entry)) ?? className;
      const style = isAlone
        ? undefined
        : { [position === 'after' ? 'marginInlineStart' : 'marginInlineEnd']: '0.4em' };
      const icon = Icon ? (
        <span aria-hidden style={style}>
          <Icon name={name.replace(ICON_CLASS, '')} className={className} item={item} />
        </span>
      ) : (
        <i aria-hidden style={style} className={className} />
      );
      return (
        <>
          {position !== 'after' && icon}
          {isAlone ? <span style={UNSEEN}>{label}</span> : label}
          {position === 'after' && icon}
        </>
      );
    },
  };
}
