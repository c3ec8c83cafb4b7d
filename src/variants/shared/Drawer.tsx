'use client';

import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { controlsIn, followsLink, stateName } from '../../hooks/shared/dom.js';
import { useOnChange } from '../../hooks/shared/effects.js';
import { controlProps } from '../../hooks/shared/parentProps.js';
import type { Current } from '../../menu/types.js';
import type { ElementProps } from '../../render/types.js';
import { useModal } from './useModal.js';
import type { OpenProps } from './useOpen.js';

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

interface Props extends Pick<DrawerProps, 'side'> {
  isOpen: boolean;
  setOpen: (open: boolean) => void;
  current?: Current | null;
  label: string;
  children: ReactNode;
}

/** A native modal lets Tab leave for the browser's own controls. */
function wrapTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab') return;
  const controls = controlsIn(
    event.currentTarget,
    'a[href],button,input,select,textarea,summary,[tabindex="0"]',
  );
  if (event.shiftKey) controls.reverse();
  if (event.target !== controls.at(-1)) return;
  event.preventDefault();
  controls[0]?.focus();
}

/** A button, and the modal `dialog` that it opens. */
export function Drawer({ isOpen, setOpen, current, label, side = 'end', children }: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => setOpen(false);
  useModal(dialog, opener, isOpen, close);
  useOnChange(JSON.stringify(current), close);

  const handlers: ElementProps = {
    onKeyDown: wrapTab,
    // The content fills the dialog, so a click on the dialog itself is on its backdrop.
    onClick: (event) => (event.target === event.currentTarget || followsLink(event)) && close(),
  };
  return (
    <>
      <button
        ref={opener}
        className="navwalker-opener"
        aria-haspopup="dialog"
        {...controlProps(id, isOpen, () => setOpen(true))}
      >
        {label}
      </button>
      <dialog
        ref={dialog}
        id={id}
        className="navwalker-drawer"
        aria-label={label}
        data-side={side}
        data-state={stateName(isOpen)}
        onCancel={(event) => {
          event.preventDefault();
          close();
        }}
        // The event comes late: by then the drawer may have opened again.
        onClose={(event) => event.currentTarget.open || close()}
        {...handlers}
      >
        {children}
      </dialog>
    </>
  );
}

export function DrawerHeader(props: { label: string; onClose: () => void; children?: ReactNode }): ReactNode {
  return (
    <div className="navwalker-header">
      <div>{props.children}</div>
      <button type="button" className="navwalker-close" aria-label={props.label} onClick={props.onClose} />
    </div>
  );
}
