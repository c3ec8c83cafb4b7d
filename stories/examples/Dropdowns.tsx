import {
  hasDestination,
  useDisclosureMenu,
  type DisclosureMenuOptions,
  type MenuNode,
} from 'react-navwalker';

export function Dropdowns(props: DisclosureMenuOptions) {
  const nav = useDisclosureMenu({ openOn: 'hover', submenus: 'flyout', ...props });

  function renderItem(node: MenuNode) {
    const isParent = node.children.length > 0;
    // A parent with no link of its own is only a button, which then has its label.
    const hasLink = hasDestination(node.item) || !isParent;
    const toggle = nav.getToggleProps(node);
    return (
      <li key={node.item.id} {...nav.getItemProps(node)}>
        {hasLink && nav.renderLink(node, nav.getLinkProps(node))}
        {isParent && (
          <>
            <button {...toggle}>
              {toggle.children}
              <span aria-hidden>›</span>
            </button>
            <ul {...nav.getLevelProps(node)}>{node.children.map(renderItem)}</ul>
          </>
        )}
      </li>
    );
  }

  return (
    <nav
      {...nav.getRootProps({
        className: `dropdowns ${props.orientation ?? 'horizontal'}`,
        'aria-label': 'Main',
      })}
    >
      <ul>{nav.nodes.map(renderItem)}</ul>
    </nav>
  );
}
