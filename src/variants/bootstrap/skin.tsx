import { clsx } from 'clsx/lite';
import { hasDestination } from '../../menu/item.js';
import type { MenuItem } from '../../menu/types.js';
import type { Parts, Skin } from '../shared/skin.js';

/** Bootstrap's own classes only, so that its stylesheet is enough. Deeper levels unfold inside the dropdown. */
export const bootstrapSkin =
  (align?: 'start' | 'end' | ((item: MenuItem) => 'start' | 'end')): Skin =>
  ({ item, node, isOpen, isCurrent, isCurrentAncestor }, level) => {
    const has = (name: string): string | false => item.classes.includes(name) && name;
    const disabled = has('disabled');
    const text = has('dropdown-header') || has('dropdown-item-text');
    const active = (isCurrent || isCurrentAncestor) && 'active';
    let link = level ? 'dropdown-item text-wrap' : 'nav-link';
    if (text && level) link = `${text} text-body-secondary text-wrap`;
    if (active || disabled) link = clsx(link, active, disabled);
    const parts: Parts = { item: level ? {} : { className: 'nav-item' }, link: { className: link } };

    if (has('dropdown-divider')) parts.renderLink = () => <hr className="dropdown-divider" />;
    else if (text || disabled) {
      parts.renderLink = ({ className, children }) => (
        <span className={className} {...(disabled && { role: 'link', 'aria-disabled': true })}>
          {children}
        </span>
      );
    }
    if (!node.children[0]) return parts;

    const isEnd = (typeof align === 'function' ? align(item) : align) === 'end' || has('dropdown-menu-end');
    const toggle = hasDestination(item)
      ? clsx('dropdown-toggle-split', level ? clsx('dropdown-item w-auto px-3', active) : 'nav-link px-2')
      : clsx(link, 'col d-flex align-items-center justify-content-between', !level && 'pe-2');
    parts.item = { className: level ? 'd-flex flex-wrap' : 'nav-item dropdown d-flex flex-wrap' };
    // With a zero basis the link shares its line with the button, however long its label.
    parts.link = { className: `${link} col pe-0` };
    parts.toggle = { className: clsx(toggle, 'dropdown-toggle', isOpen && 'show') };
    const className = clsx(
      'dropdown-menu',
      isOpen && 'show',
      level ? 'position-static w-100 border-0 py-0 ps-3' : isEnd && 'dropdown-menu-end',
    );
    parts.level = level
      ? { className, style: { minWidth: 0 } }
      : {
          className,
          style: { flexBasis: '100%', minWidth: 'var(--navwalker-dropdown-width,14rem)' },
          // Bootstrap's CSS positions a dropdown only when told that Popper will not.
          'data-bs-popper': 'static',
        };
    return parts;
  };
