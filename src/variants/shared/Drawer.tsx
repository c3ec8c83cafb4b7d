import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import type { Drawer as DrawerApi, OpenProps } from '../../headless.js';
import type { PartClasses } from './slots.js';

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

interface OpenerProps extends Pick<DrawerProps, 'opener'> {
  drawer: Pick<DrawerApi, 'getOpenerProps'>;
  label: string;
  classes: PartClasses;
}

export function Opener({ drawer, label, opener, classes }: OpenerProps): ReactNode {
  const content = opener ?? label;
  const props = drawer.getOpenerProps({
    className: clsx('navwalker-opener', classes.opener),
    'aria-label': typeof content === 'string' ? undefined : label,
    'data-custom': opener == null ? undefined : '',
  });
  return <button {...props}>{content}</button>;
}

interface OpenerAndDialogProps extends OpenerProps, Pick<DrawerProps, 'side'> {
  drawer: DrawerApi;
  children: ReactNode;
}

/** A button, and the modal `dialog` that it opens. */
export function Drawer({ side = 'end', children, ...props }: OpenerAndDialogProps): ReactNode {
  const dialogProps = props.drawer.getDialogProps({
    className: clsx('navwalker-drawer', props.classes.drawer),
    'aria-label': props.label,
    'data-side': side,
  });
  return (
    <>
      <Opener {...props} />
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
