import { hydrate } from 'preact';
import { ResponsiveMenu } from 'react-navwalker';

hydrate(<ResponsiveMenu menu={window.menu} overflow="more" />, document.querySelector('header'));
