import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { BootstrapMenu } from './support/routed';
import { MAIN, menuControls, textControls } from './support/sampleSite';
import { Logo, Page } from './support/Site';

const meta = {
  title: 'Variants/BootstrapMenu',
  component: library.BootstrapMenu,
  tags: ['autodocs'],
  args: { menu: MAIN, current: '/about-us/our-team/' },
  argTypes: {
    ...menuControls,
    ...textControls('brand', 'children'),
    expand: { control: 'select', options: ['sm', 'md', 'lg', 'xl', 'xxl', true, false] },
    align: { control: 'inline-radio', options: ['start', 'end'] },
    theme: { control: 'inline-radio', options: ['light', 'dark'] },
  },
  render: (args) => (
    <Page>
      <BootstrapMenu brand={<Logo />} {...args} />
    </Page>
  ),
} satisfies Meta<typeof library.BootstrapMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** Deeper levels unfold inside the dropdown, so no depth runs off the screen. */
export const AnyDepth: Story = { args: { expand: 'md', defaultValue: ['35', '36', '37'] } };

/** Editors' `dropdown-header`, `dropdown-divider` and `disabled`, in a dark navbar aligned to the end. */
export const EditorClasses: Story = {
  args: { expand: 'md', theme: 'dark', menuClass: 'ms-auto', align: 'end', defaultValue: ['59'] },
};

export const Collapsed: Story = { args: { expand: false, defaultOpen: true } };
