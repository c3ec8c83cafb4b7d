import type { ComponentType, CSSProperties, ReactNode } from 'react';
import { fieldValue } from '../menu/fieldValue.js';
import type { MenuItem } from '../menu/types.js';
import type { MenuFilter } from '../render/types.js';
import { withoutClasses } from './classList.js';
import { ICON_PREFIX, iconClasses } from './iconClasses.js';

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

const ICON_ONLY_CLASSES = new Set(['icon-only', 'sr-only', 'visually-hidden']);
const FONT_AWESOME_MODIFIER = /^fa-(solid|regular|light|thin|duotone|sharp|brands|fw|lg|sm|xs|\dx|spin)$/;
const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

function nameOfIcon(classes: string[]): string {
  const naming = classes.find((name) => name.includes('-') && !FONT_AWESOME_MODIFIER.test(name));
  return (naming ?? classes.join(' ')).replace(ICON_PREFIX, '');
}

/** Moves icon classes (`icon-*`, Font Awesome, Bootstrap Icons, Dashicons) from the item to an icon beside its label. */
export function icons({ position, field, component: Icon, iconOnly }: IconsOptions = {}): MenuFilter {
  const isAfter = position === 'after';
  const gap: CSSProperties = isAfter ? { marginInlineStart: '0.4em' } : { marginInlineEnd: '0.4em' };

  function classesFor(item: MenuItem): string[] {
    const value = field ? fieldValue(item, field) : undefined;
    const fromField = typeof value === 'string' ? value.match(/\S+/g) : null;
    return fromField ?? iconClasses(item);
  }

  function isIconOnly(item: MenuItem): boolean {
    if (typeof iconOnly === 'function') return iconOnly(item);
    return iconOnly ?? item.classes.some((name) => ICON_ONLY_CLASSES.has(name));
  }

  function renderIcon(item: MenuItem, classes: string[], hasGap: boolean): ReactNode {
    // The shipped stylesheets repeat the styles by these attributes, for pages that refuse `style`.
    const spacing = hasGap && { style: gap, 'data-icon': position ?? 'before' };
    const className = classes.join(' ');
    if (!Icon) return <i aria-hidden {...spacing} className={className} />;
    return (
      <span aria-hidden {...spacing}>
        <Icon name={nameOfIcon(classes)} className={className} item={item} />
      </span>
    );
  }

  return {
    name: 'icons',
    itemProps(props, { item }) {
      if (classesFor(item).length === 0) return props;
      return withoutClasses(props, (name) => ICON_PREFIX.test(name) || ICON_ONLY_CLASSES.has(name));
    },
    label(label, { item }) {
      const classes = classesFor(item);
      if (classes.length === 0) return label;
      const isAlone = isIconOnly(item);
      const icon = renderIcon(item, classes, !isAlone);
      return (
        <>
          {!isAfter && icon}
          {isAlone ? (
            <span style={UNSEEN} data-unseen="">
              {label}
            </span>
          ) : (
            label
          )}
          {isAfter && icon}
        </>
      );
    },
  };
}
