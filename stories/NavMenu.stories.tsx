import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { expect } from 'storybook/test';
import { NavMenu } from './support/routed';
import { broken, MAIN, menuControls, textControls } from './support/sampleSite';
import { plain } from './support/Sheet';

const meta = {
  title: 'Components/NavMenu',
  component: library.NavMenu,
  tags: ['autodocs'],
  decorators: [plain],
  args: { menu: MAIN, current: '/about-us/our-team/' },
  argTypes: {
    ...menuControls,
    ...textControls('before', 'after', 'linkBefore', 'linkAfter'),
    container: { control: 'inline-radio', options: ['div', 'nav', false] },
  },
  render: (args) => <NavMenu {...args} />,
} satisfies Meta<typeof library.NavMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const TopLevelOnly: Story = {
  args: { depth: 1, container: 'nav', containerAriaLabel: 'Main', menuClass: 'in-a-row' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'Contact' }));
    await expect(canvas.getByRole('link', { current: 'page' })).toHaveTextContent('Contact');
  },
};

/** A parent's page was deleted. WordPress lists its children flat; `promote` keeps their subtrees. */
export const Orphans: Story = { args: { menu: broken, orphans: 'promote' } };
