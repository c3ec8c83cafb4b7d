'use client';

import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { useDisclosure, type OpenStateProps } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import { useDropdowns } from '../../hooks/useDisclosureMenu/useDropdowns.js';
import type { ToggleLabel } from '../../hooks/shared/parentProps.js';
import { useView } from '../../hooks/shared/useView.js';
import type { MenuItem } from '../../menu/types.js';
import { renderBranches } from '../shared/Branch.js';
import { rootProps, type NavigationLabel, type VariantProps } from '../shared/rootProps.js';
import { useOpen, type OpenProps } from '../shared/useOpen.js';
import { withEditorClasses } from './editorClasses.js';
import { bootstrapSkin } from './skin.js';
import { useKeyShield } from './useKeyShield.js';

export interface BootstrapMenuProps extends VariantProps, OpenProps, OpenStateProps {
  /** Stands first, in a `.navbar-brand`. */
  brand?: ReactNode;
  /** Stands after the list, inside the collapse: a search form, a button. */
  children?: ReactNode;
  /**
   * The breakpoint from which the navbar is expanded; `true` for always, `false` for never.
   * @default 'lg'
   */
  expand?: 'sm' | 'md' | 'lg' | 'xl' | 'xxl' | boolean;
  /**
   * The edge of its item that a dropdown lines up with. The class `dropdown-menu-end` on an item does the same.
   * @default 'start'
   */
  align?: 'start' | 'end' | ((item: MenuItem) => 'start' | 'end');
  /** Sets `data-bs-theme`. */
  theme?: 'light' | 'dark' | (string & {});
  /**
   * The class of the element inside the `nav`.
   * @default 'container-fluid'
   */
  containerClass?: string;
  /** Replaces the built-in words: `navigation`, `open` (the toggler's name) and `submenu`. */
  labels?: Partial<NavigationLabel & ToggleLabel & { open: string }>;
}

const COLLAPSE = 'collapse';

/** A Bootstrap 5.3 navbar. It needs Bootstrap's stylesheet, and none of its JavaScript. */
export function BootstrapMenu(props: BootstrapMenuProps): ReactNode {
  const { brand, children, current, expand = 'lg', align, labels = {} } = props;
  const [isOpen, setOpen] = useOpen(props);
  // The collapse is a disclosure of its own, so it closes in all the ways that a dropdown does.
  const collapse = useDropdowns(
    useDisclosure({
      current,
      value: isOpen ? [COLLAPSE] : [],
      onValueChange: (value) => setOpen(!!value[0]),
    }),
  );
  const disclosure = useDropdowns(useDisclosure(props));
  const view = useView({
    ...props,
    filters: useMemo(() => withEditorClasses(props.filters), [props.filters]),
  });
  const skin = useMemo(() => bootstrapSkin(align), [align]);
  useKeyShield(disclosure);
  if (!view.nodes[0] && !brand && !children) return view.fallback;

  const breakpoint = expand === true ? '' : `-${expand}`;
  const own = {
    ...collapse.rootProps,
    className: clsx(
      'navbar navwalker-bootstrap',
      expand && `navbar-expand${breakpoint}`,
      !/bg-/.test(props.className!) && 'bg-body-tertiary',
    ),
    'aria-label': labels.navigation ?? 'Main',
    'data-bs-theme': props.theme,
  };
  return (
    <nav {...rootProps(own, props)}>
      <div className={props.containerClass ?? 'container-fluid'}>
        {brand && <div className="navbar-brand text-wrap">{brand}</div>}
        <button
          {...collapse.toggleProps(COLLAPSE)}
          className="navbar-toggler"
          aria-label={labels.open ?? 'Menu'}
        >
          <span className="navbar-toggler-icon" />
        </button>
        <div
          {...collapse.levelProps(COLLAPSE)}
          hidden={false}
          className={clsx('collapse navbar-collapse', isOpen && 'show')}
        >
          {view.fallback ?? (
            <ul
              {...disclosure.rootProps}
              className={clsx('navbar-nav flex-wrap', props.menuClass ?? 'me-auto')}
              data-level=""
            >
              {renderBranches(view.nodes, [view, disclosure, skin, labels.submenu])}
            </ul>
          )}
          {children}
        </div>
      </div>
    </nav>
  );
}
