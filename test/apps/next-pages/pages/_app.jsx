import 'react-navwalker/responsive.css';

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />;
}
