import 'react-navwalker/styles.css';
import { getMenu } from '../wordpress';
import { Header } from './Header';
import { Menus } from './Menus';

export default async function Layout({ children }) {
  return (
    <>
      <Header menu={await getMenu()} />
      <Menus menu={await getMenu()} />
      {children}
    </>
  );
}
