import { hasDestination, useMenu, type MenuNode, type MenuProps } from 'react-navwalker';

export function FooterColumns(props: MenuProps) {
  const nav = useMenu({ ...props, depth: 2 });
  // `renderLink` uses the `linkComponent`, if there is one.
  const link = (node: MenuNode) => nav.renderLink(node, nav.getLinkProps(node));
  const columns = nav.nodes.filter((node) => node.children.length > 0);
  return (
    <nav className="footer-columns" aria-label="Footer">
      {columns.map((column) => (
        <div key={column.item.id}>
          <h2>{hasDestination(column.item) ? link(column) : column.item.label}</h2>
          <ul>
            {column.children
              .filter((node) => hasDestination(node.item))
              .map((node) => (
                <li key={node.item.id}>{link(node)}</li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
