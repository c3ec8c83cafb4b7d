import { useDrilldown, type MenuNode, type MenuProps } from 'react-navwalker';

export function TwoLevels(props: MenuProps) {
  const nav = useDrilldown({ ...props, depth: 2 });
  const link = (node: MenuNode) => nav.renderLink(node, nav.getLinkProps(node));
  const isSection = (node: MenuNode) => node.children.length > 0;
  return (
    <nav {...nav.getRootProps({ className: 'two-levels', 'aria-label': 'Main' })}>
      <ul {...nav.getPanelProps(null)}>
        {nav.nodes.map((node) => (
          <li key={node.item.id}>
            {isSection(node) ? <button {...nav.getToggleProps(node)}>{node.item.label}</button> : link(node)}
          </li>
        ))}
      </ul>
      {nav.nodes.filter(isSection).map((section) => (
        <div key={section.item.id} {...nav.getPanelProps(section)}>
          <button {...nav.getBackProps()}>Back</button>
          <ul>
            {[section, ...section.children].map((node) => (
              <li key={node.item.id}>{link(node)}</li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
