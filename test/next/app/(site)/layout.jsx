import 'react-navwalker/styles.css';
import { getMenu } from '../wordpress';
import { Menus } from './Menus';

export default async function Layout({ children }) {
  return (
    <>
      <Menus menu={await getMenu()} />
      {children}
    </>
  );
}
