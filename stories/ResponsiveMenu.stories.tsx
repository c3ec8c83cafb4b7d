import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { expect } from 'storybook/test';
import { LanguageSwitcher, ResponsiveMenu } from './support/routed';
import { MAIN, menuControls, translations } from './support/sampleSite';
import { BookButton, Logo, Page, renderFeatured } from './support/Site';

const meta = {
  title: 'Variants/ResponsiveMenu',
  component: library.ResponsiveMenu,
  tags: ['autodocs'],
  args: {
    menu: MAIN,
    current: '/services/charter/day-trips/',
    brand: <Logo />,
    actions: <BookButton />,
    renderFeatured,
  },
  argTypes: {
    ...menuControls,
    brand: { control: false },
    actions: { control: false },
    layout: { control: 'select', options: [undefined, 'full', 'compact'] },
  },
  render: (args) => (
    <Page>
      <ResponsiveMenu {...args} className="ruled" />
    </Page>
  ),
} satisfies Meta<typeof library.ResponsiveMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

/** A bar from 1024 px, and a drawer below that. Change the viewport in the toolbar. */
export const Default: Story = {};

export const ColumnPanel: Story = { args: { collapseBelow: 'md', defaultValue: ['41'] } };

export const Flyouts: Story = { args: { collapseBelow: 'md', defaultValue: ['35', '36'] } };

/** The drawer opens at the current page's section. */
export const Drilldown: Story = {
  args: { collapseBelow: 'always', actionsIn: 'drawer' },
  globals: { viewport: { value: 'phone' } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Menu' }));
    await expect(canvas.getByRole('link', { name: 'Day Trips' })).toHaveAttribute('aria-current', 'page');
  },
};

export const Accordion: Story = { ...Drilldown, args: { ...Drilldown.args, drawer: 'accordion' } };

export const WithLanguages: Story = {
  args: { actions: <LanguageSwitcher menu={translations.en} language="en" />, actionsIn: 'drawer' },
};

/** The brand and the actions do not wait for the menu. */
export const Loading: Story = { args: { menu: null } };
