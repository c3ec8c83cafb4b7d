import { NavMenu, useCollapse, type MenuProps } from 'react-navwalker';

export function CollapsingMenu(props: MenuProps) {
  const collapse = useCollapse({ current: props.current });
  return (
    <nav {...collapse.getRootProps({ 'aria-label': 'Main' })}>
      <button {...collapse.getToggleProps()}>{collapse.isOpen ? 'Hide the menu' : 'Show the menu'}</button>
      <div {...collapse.getPanelProps()}>
        <NavMenu {...props} depth={1} />
      </div>
    </nav>
  );
}
