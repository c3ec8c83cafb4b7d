import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { MobileMenu } from './support/routed';
import { MAIN, menuControls, textControls } from './support/sampleSite';
import { BookButton, Header, Logo, Page } from './support/Site';

const meta = {
  title: 'Variants/MobileMenu',
  component: library.MobileMenu,
  tags: ['autodocs'],
  args: { menu: MAIN, current: '/services/charter/day-trips/' },
  argTypes: { ...menuControls, ...textControls('header', 'footer') },
  render: (args) => (
    <Page>
      <Header>
        <MobileMenu header={<Logo />} footer={<BookButton />} {...args} />
      </Header>
    </Page>
  ),
} satisfies Meta<typeof library.MobileMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Open: Story = {
  args: { defaultOpen: true },
  tags: ['!autodocs'],
  globals: { viewport: { value: 'phone' } },
};

/** With `inline` there is no drawer. Here only one section is open at a time. */
export const Sidebar: Story = {
  args: { inline: true, multiple: false },
  render: (args) => <Page sidebar={<MobileMenu {...args} />} />,
};
