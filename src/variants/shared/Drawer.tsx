import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import type { Drawer as DrawerApi, OpenProps, ToggleProps } from '../../headless.js';
import type { PartClasses } from './props.js';

export interface DrawerProps extends OpenProps {
  /**
   * The edge that the drawer comes from.
   * @default 'end'
   */
  side?: 'start' | 'end';
  /** The content of the button that opens the drawer, such as an icon. Unless it is text, `labels.open` names it. */
  opener?: ReactNode;
  /** Stands at the foot of the drawer. */
  footer?: ReactNode;
}

export interface DrawerLabels {
  /** The text of the button that opens the drawer, and the drawer's name. */
  open: string;
  /** Names the button that closes it. */
  close: string;
}

export const openerLook = (opener: ReactNode, classes: PartClasses): ToggleProps => ({
  className: clsx('navwalker-opener', classes.opener),
  'data-custom': opener == null ? undefined : '',
});

interface OpenerAndDialogProps extends Pick<DrawerProps, 'side' | 'opener'> {
  drawer: DrawerApi;
  label: string;
  classes: PartClasses;
  children: ReactNode;
}

/** A button, and the modal `dialog` that it opens. */
export function Drawer({
  drawer,
  label,
  side = 'end',
  opener,
  classes,
  children,
}: OpenerAndDialogProps): ReactNode {
  const content = opener ?? label;
  const openerProps = drawer.getOpenerProps({
    ...openerLook(opener, classes),
    'aria-label': typeof content === 'string' ? undefined : label,
  });
  const dialogProps = drawer.getDialogProps({
    className: clsx('navwalker-drawer', classes.drawer),
    'aria-label': label,
    'data-side': side,
  });
  return (
    <>
      <button {...openerProps}>{content}</button>
      <dialog {...dialogProps}>{children}</dialog>
    </>
  );
}

interface DrawerHeaderProps extends Pick<DrawerApi, 'getCloseProps'> {
  closeLabel: string;
  classes: PartClasses;
  children?: ReactNode;
}

export function DrawerHeader({ getCloseProps, closeLabel, classes, children }: DrawerHeaderProps): ReactNode {
  return (
    <div className={clsx('navwalker-header', classes.header)}>
      <div>{children}</div>
      <button
        {...getCloseProps({ className: clsx('navwalker-close', classes.close), 'aria-label': closeLabel })}
      />
    </div>
  );
}
