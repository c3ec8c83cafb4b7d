import { renderToString } from 'preact-render-to-string';
import { ResponsiveMenu } from 'react-navwalker';

export { readMenu } from 'react-navwalker';

export const render = (menu) => renderToString(<ResponsiveMenu menu={menu} overflow="more" />);
