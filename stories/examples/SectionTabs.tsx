import { subMenu, useMenu, type MenuProps } from 'react-navwalker';

export function SectionTabs({ menu, current, ...props }: MenuProps) {
  const section = subMenu(menu, { current });
  const nav = useMenu({ ...props, menu: section, current, depth: 1 });
  if (nav.nodes.length === 0) return null;
  return (
    <nav className="tabs" aria-label={section.name}>
      {nav.nodes.map((node) => {
        const { isCurrent, isCurrentAncestor } = nav.getState(node);
        const link = nav.getLinkProps(node, { 'data-active': isCurrent || isCurrentAncestor });
        return <div key={node.item.id}>{nav.renderLink(node, link)}</div>;
      })}
    </nav>
  );
}
