import type { ReactNode } from 'react';
import type { Drawer as DrawerApi, OpenProps } from '../../headless.js';

export interface DrawerProps extends OpenProps {
  /**
   * The edge that the drawer comes from.
   * @default 'end'
   */
  side?: 'start' | 'end';
  /** Stands at the foot of the drawer. */
  footer?: ReactNode;
}

export interface DrawerLabels {
  /** The text of the button that opens the drawer, and the drawer's name. */
  open: string;
  /** Names the button that closes it. */
  close: string;
}

interface OpenerAndDialogProps extends Pick<DrawerProps, 'side'> {
  drawer: DrawerApi;
  label: string;
  children: ReactNode;
}

/** A button, and the modal `dialog` that it opens. */
export function Drawer({ drawer, label, side = 'end', children }: OpenerAndDialogProps): ReactNode {
  return (
    <>
      <button {...drawer.getOpenerProps({ className: 'navwalker-opener' })}>{label}</button>
      <dialog
        {...drawer.getDialogProps({ className: 'navwalker-drawer', 'aria-label': label, 'data-side': side })}
      >
        {children}
      </dialog>
    </>
  );
}

interface DrawerHeaderProps extends Pick<DrawerApi, 'getCloseProps'> {
  closeLabel: string;
  children?: ReactNode;
}

export function DrawerHeader({ getCloseProps, closeLabel, children }: DrawerHeaderProps): ReactNode {
  return (
    <div className="navwalker-header">
      <div>{children}</div>
      <button {...getCloseProps({ className: 'navwalker-close', 'aria-label': closeLabel })} />
    </div>
  );
}
