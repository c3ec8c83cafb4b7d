import type { Preview } from '@storybook/react-vite';
import 'react-navwalker/styles.css';
import { toUsage } from '../stories/support/toUsage';
import { Browser } from '../stories/support/Browser';
import '../stories/support/stories.css';

const viewport = (name: string, width: number, height: number) => ({
  name,
  styles: { width: `${width}px`, height: `${height}px` },
});

export default {
  decorators: [
    (Story, { globals, args }) => (
      <Browser
        theme={globals.theme}
        direction={globals.direction}
        start={args.current}
        key={JSON.stringify(args.current)}
      >
        <Story />
      </Browser>
    ),
  ],
  initialGlobals: { theme: 'light', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: { icon: 'contrast', items: ['light', 'dark'], dynamicTitle: true },
    },
    direction: {
      description: 'Text direction',
      toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { source: { type: 'code', transform: toUsage } },
    viewport: {
      options: {
        narrow: viewport('Narrow phone', 320, 568),
        phone: viewport('Phone', 390, 844),
        tablet: viewport('Tablet', 820, 1180),
        desktop: viewport('Desktop', 1280, 800),
      },
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Variants',
          ['ResponsiveMenu'],
          'Headers',
          'Parts',
          'Theme editor',
          'Playground',
          'Recipes',
          'Hard cases',
          'Components',
          'Filters',
          'Hooks',
        ],
      },
    },
  },
} satisfies Preview;
