import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { expect } from 'storybook/test';
import { MegaMenu } from './support/routed';
import { MAIN, menuControls } from './support/sampleSite';
import { Header, Page, renderFeatured } from './support/Site';

const meta = {
  title: 'Variants/MegaMenu',
  component: library.MegaMenu,
  tags: ['autodocs'],
  args: { menu: MAIN, current: '/services/charter/day-trips/' },
  argTypes: { ...menuControls, layout: { control: 'select', options: [undefined, 'full', 'compact'] } },
  render: (args) => (
    <Page>
      <Header action>
        <MegaMenu {...args} />
      </Header>
    </Page>
  ),
} satisfies Meta<typeof library.MegaMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** `renderFeatured` adds anything you like beside the columns. */
export const WithFeaturedContent: Story = {
  args: { defaultValue: ['41'], renderFeatured },
  // Radix's focus proxy is hidden and focusable by design.
  parameters: { a11y: { context: { exclude: ['[aria-expanded=true] + span[aria-hidden]'] } } },
};

export const OnClick: Story = {
  args: { openOn: 'click' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'About Us submenu' }));
    await userEvent.click(canvas.getByRole('link', { name: 'Boats' }));
    await expect(canvas.getByRole('heading')).toHaveTextContent('The Fleet');
  },
};
