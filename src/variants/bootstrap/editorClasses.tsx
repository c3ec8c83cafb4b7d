// The classes that editors know from wp-bootstrap-navwalker.
import type { ReactNode } from 'react';
import {
  iconClasses,
  type ElementProps,
  type ItemState,
  type LinkProps,
  type MenuFilter,
  type MenuItem,
} from '../../headless.js';

const TEXT_CLASSES = ['dropdown-header', 'dropdown-item-text'];
const HIDING_CLASSES = ['sr-only', 'visually-hidden'];
const EDITOR_CLASSES = [
  ...TEXT_CLASSES,
  ...HIDING_CLASSES,
  'dropdown-divider',
  'dropdown-menu-end',
  'disabled',
];

/** The class that makes an item text with no link, if it has one. */
export const textClassOf = ({ classes }: MenuItem): string | undefined =>
  classes.find((name) => TEXT_CLASSES.includes(name));

const renderDivider = (): ReactNode => <hr className="dropdown-divider" />;

const renderText = ({ className, children }: LinkProps): ReactNode => (
  <span className={className}>{children}</span>
);

const renderDisabled = ({ className, children }: LinkProps): ReactNode => (
  <span className={className} role="link" aria-disabled>
    {children}
  </span>
);

/** What renders the item in place of its link, if its classes ask for something else. */
export function linkReplacementFor(item: MenuItem): typeof renderText | undefined {
  if (item.classes.includes('dropdown-divider')) return renderDivider;
  if (item.classes.includes('disabled')) return renderDisabled;
  return textClassOf(item) ? renderText : undefined;
}

/** They belong inside the `li`, not on it. */
function withoutEditorClasses(props: ElementProps, { item }: ItemState): ElementProps {
  if (item.classes.length === 0) return props;
  const unwanted = [...EDITOR_CLASSES, ...iconClasses(item)];
  const kept = props.className?.split(' ').filter((name) => !unwanted.includes(name));
  return { ...props, className: kept?.join(' ') };
}

function decorateLabel(label: ReactNode, item: MenuItem, icon: string): ReactNode {
  const isHidden = item.classes.some((name) => HIDING_CLASSES.includes(name));
  const text = isHidden ? <span className="visually-hidden">{label}</span> : label;
  if (!icon) return text;
  return (
    <>
      <i className={isHidden ? icon : `${icon} me-2`} aria-hidden />
      {text}
    </>
  );
}

/** The filter that applies these classes, then the caller's. An `icons` filter among those takes the icons over. */
export function withEditorClasses(filters: readonly MenuFilter[] = []): MenuFilter[] {
  const showsIcons = !filters.some(({ name }) => name === 'icons');
  const own: MenuFilter = {
    itemProps: withoutEditorClasses,
    label(label, { item }) {
      if (item.classes.length === 0) return label;
      return decorateLabel(label, item, showsIcons ? iconClasses(item).join(' ') : '');
    },
  };
  return [own, ...filters];
}
