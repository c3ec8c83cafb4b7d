import { clsx } from 'clsx/lite';
import { hasDestination } from '../../menu/item.js';
import type { MenuItem } from '../../menu/types.js';
import type { Skin } from '../shared/skin.js';

/** Bootstrap's own classes only, so that its stylesheet is enough. Deeper levels unfold inside the dropdown. */
export const bootstrapSkin =
  (align?: 'start' | 'end' | ((item: MenuItem) => 'start' | 'end')): Skin =>
  ({ item, node, isOpen, isCurrent, isCurrentAncestor }, level) => {
    const has = (name: string): string | false => item.classes.includes(name) && name;
    const isParent = !!node.children[0];
    const disabled = has('disabled');
    const text = has('dropdown-header') || has('dropdown-item-text');
    const divider = has('dropdown-divider');
    const isEnd = (typeof align === 'function' ? align(item) : align) === 'end' || has('dropdown-menu-end');
    const active = (isCurrent || isCurrentAncestor) && 'active';
    const link = clsx(
      level ? `${text || 'dropdown-item'} text-wrap` : 'nav-link',
      // With a zero basis the link shares its line with the button, however long its label.
      isParent && 'col text-start',
      active,
      text && 'text-body-secondary',
      disabled,
    );
    const besideLink = clsx(
      'dropdown-toggle-split',
      level ? clsx('dropdown-item w-auto px-3', active) : 'nav-link px-2',
    );
    const inPlaceOfLink = clsx(link, 'd-flex align-items-center justify-content-between', !level && 'pe-2');
    return {
      item: {
        className: clsx(
          !level && 'nav-item',
          isParent && (level ? 'd-flex flex-wrap' : 'd-flex flex-wrap dropdown'),
        ),
      },
      link: { className: clsx(link, isParent && 'pe-0') },
      toggle: {
        className: clsx(
          hasDestination(item) ? besideLink : inPlaceOfLink,
          'dropdown-toggle',
          isOpen && 'show',
        ),
      },
      level: {
        className: clsx(
          'dropdown-menu',
          isOpen && 'show',
          level ? 'position-static border-0 py-0 ps-3' : isEnd && 'dropdown-menu-end',
        ),
        style: { flexBasis: '100%', minWidth: level ? 0 : 'var(--navwalker-dropdown-width,14rem)' },
        // Bootstrap's CSS positions a dropdown only when told that Popper will not.
        'data-bs-popper': 'static',
      },
      renderLink:
        divider || text || disabled
          ? ({ className, children }) =>
              divider ? (
                <hr className={divider} />
              ) : (
                <span className={className} {...(disabled && { role: 'link', 'aria-disabled': true })}>
                  {children}
                </span>
              )
          : undefined,
    };
  };
