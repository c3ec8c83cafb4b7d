'use client';

import { clsx } from 'clsx/lite';
import { useMemo, type ReactNode } from 'react';
import { currentPath } from '../../hooks/useDisclosureMenu/currentPath.js';
import { useDisclosure, type OpenStateProps } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import type { ToggleLabel } from '../../hooks/shared/parentProps.js';
import { useView } from '../../hooks/shared/useView.js';
import { renderBranches } from '../shared/Branch.js';
import { Drawer, DrawerHeader, type DrawerLabels, type DrawerProps } from '../shared/Drawer.js';
import { rootProps, type NavigationLabel, type VariantProps } from '../shared/rootProps.js';
import { defaultParts } from '../shared/skin.js';
import { useOpen } from '../shared/useOpen.js';

export interface MobileMenuProps extends VariantProps, DrawerProps, OpenStateProps {
  /**
   * Shows the accordion in the page, as for a sidebar, with no drawer.
   * @default false
   */
  inline?: boolean;
  /**
   * Whether several sections may be open at once.
   * @default true
   */
  multiple?: boolean;
  /** Stands above the list, beside the close button. */
  header?: ReactNode;
  /** Replaces the built-in words: `navigation`, `open`, `close` and `submenu`. */
  labels?: Partial<NavigationLabel & DrawerLabels & ToggleLabel>;
}

/** An accordion in a modal drawer, or inline. The path to the current page starts open. */
export function MobileMenu(props: MobileMenuProps): ReactNode {
  const { inline, multiple = true, header, footer, labels = {} } = props;
  const view = useView(props);
  const path = useMemo(() => currentPath(view, view.nodes, multiple), [view, multiple]);
  const disclosure = useDisclosure({ ...props, multiple }, path);
  const [isOpen, setOpen] = useOpen(props);
  if (!view.nodes[0]) return view.fallback;

  const content = (
    <div className="navwalker-sheet">
      {inline ? (
        header && <div className="navwalker-header">{header}</div>
      ) : (
        <DrawerHeader label={labels.close ?? 'Close'} onClose={() => setOpen(false)}>
          {header}
        </DrawerHeader>
      )}
      <ul {...disclosure.rootProps} className={clsx('navwalker-list', props.menuClass)}>
        {renderBranches(view.nodes, [view, disclosure, defaultParts, labels.submenu])}
      </ul>
      {footer && <div className="navwalker-footer">{footer}</div>}
    </div>
  );
  return (
    <nav
      {...rootProps(
        { className: 'navwalker navwalker-mobile', 'aria-label': labels.navigation ?? 'Menu' },
        props,
      )}
    >
      {inline ? (
        content
      ) : (
        <Drawer
          isOpen={isOpen}
          setOpen={setOpen}
          current={props.current}
          side={props.side}
          label={labels.open ?? 'Menu'}
        >
          {content}
        </Drawer>
      )}
    </nav>
  );
}
