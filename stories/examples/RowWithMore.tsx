import { useMenu, useOverflow, type MenuNode, type MenuProps } from 'react-navwalker';

export function RowWithMore(props: MenuProps) {
  const nav = useMenu({ ...props, depth: 1 });
  const split = useOverflow({ nodes: nav.nodes });
  const link = (node: MenuNode) => nav.renderLink(node, nav.getLinkProps(node));
  const style = { flex: 'none' };
  return (
    <ul {...split.getRootProps({ className: 'row-with-more', style: { display: 'flex' } })}>
      {split.row.map((node) => (
        <li key={node.item.id} {...split.getItemProps(node, { style })}>
          {link(node)}
        </li>
      ))}
      {split.hasMore && (
        <li {...split.getMoreProps({ style })}>
          <details>
            <summary>{split.overflow.length} more</summary>
            <ul>
              {split.overflow.map((node) => (
                <li key={node.item.id} {...split.getOverflowItemProps(node)}>
                  {link(node)}
                </li>
              ))}
            </ul>
          </details>
        </li>
      )}
    </ul>
  );
}
