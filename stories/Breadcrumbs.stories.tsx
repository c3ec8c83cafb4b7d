import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { Breadcrumbs } from './support/routed';
import { MAIN, menuControls, textControls } from './support/sampleSite';
import { plain } from './support/Sheet';

export default {
  title: 'Components/Breadcrumbs',
  component: library.Breadcrumbs,
  tags: ['autodocs'],
  decorators: [plain],
  args: { menu: MAIN, current: '/about-us/our-team/instructors/', home: 'Home' },
  argTypes: { ...menuControls, ...textControls('separator') },
  render: (args) => <Breadcrumbs {...args} />,
} satisfies Meta<typeof library.Breadcrumbs>;

export const Default: StoryObj = {};
