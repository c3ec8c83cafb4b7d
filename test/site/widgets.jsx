// What real headers hold beside the menu.
import * as Dialog from '@radix-ui/react-dialog';
import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import * as Popover from '@radix-ui/react-popover';
import { useRef } from 'react';

export const RadixWidgets = () => (
  <div>
    <Popover.Root>
      <Popover.Trigger>Account</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup">
          <Popover.Close>Sign out</Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Theme</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup">
          <DropdownMenu.Item asChild>
            <button>Dark</button>
          </DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
    <Dialog.Root>
      <Dialog.Trigger>Cart</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="popup sheet" aria-describedby={undefined}>
          <Dialog.Title>Your cart</Dialog.Title>
          <Dialog.Close>Pay</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  </div>
);

export function NativeWidgets() {
  const dialog = useRef(null);
  return (
    <div>
      <input type="search" aria-label="Search" />
      <button onClick={() => dialog.current.showModal()}>Log in</button>
      <dialog ref={dialog}>
        <input aria-label="Name" />
      </dialog>
      <input type="radio" name="theme" aria-label="Light" defaultChecked />
      <input type="radio" name="theme" aria-label="Dim" />
    </div>
  );
}
