import { NavMenu, useResponsiveDrawer, type MenuProps } from 'react-navwalker';

export function BarOrDrawer(props: MenuProps) {
  const drawer = useResponsiveDrawer({ current: props.current });
  return (
    <nav className="bar-or-drawer" aria-label="Main">
      <button {...drawer.getOpenerProps()}>Menu</button>
      <div {...drawer.getDrawerProps({ 'aria-label': 'Menu' })}>
        <button {...drawer.getCloseProps()}>Close</button>
        <NavMenu {...props} depth={1} />
      </div>
    </nav>
  );
}
