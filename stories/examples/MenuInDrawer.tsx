import { NavMenu, useDrawer, type MenuProps } from 'react-navwalker';

export function MenuInDrawer(props: MenuProps) {
  const drawer = useDrawer({ current: props.current });
  return (
    <>
      <button {...drawer.getOpenerProps()}>Menu</button>
      <dialog {...drawer.getDialogProps({ 'aria-label': 'Menu', style: { padding: 0 } })}>
        <div style={{ padding: 16 }}>
          <button {...drawer.getCloseProps()}>Close</button>
          <NavMenu {...props} />
        </div>
      </dialog>
    </>
  );
}
