import { Link, useLocation } from '@tanstack/react-router';
import { ResponsiveMenu, type LinkProps, type Menu } from 'react-navwalker';

// Without `exact`, this link would mark every ancestor of the page as the page.
const RouterLink = ({ href = '', ...props }: LinkProps) => (
  <Link to={href} activeOptions={{ exact: true }} {...props} />
);

export function Header({ menu }: { menu: Menu | null }) {
  return <ResponsiveMenu menu={menu} current={useLocation()} linkComponent={RouterLink} />;
}
