import { createMenuClient } from 'react-navwalker/core';
import { Header } from '../components/Header';

export const getStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export async function getStaticProps({ locale }) {
  const wordpress = createMenuClient({ url: process.env.WORDPRESS_URL, source: 'navwalker' });
  const menu = await wordpress.getMenu({ location: 'primary', language: locale });
  return { props: { menu }, revalidate: 60 };
}

export default function Page({ menu }) {
  return <Header menu={menu} />;
}
