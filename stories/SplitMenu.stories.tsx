import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { SplitMenu } from './support/routed';
import { MAIN, menuControls, pages, textControls } from './support/sampleSite';
import { Header, Page } from './support/Site';

const meta = {
  title: 'Variants/SplitMenu',
  component: library.SplitMenu,
  tags: ['autodocs'],
  args: { menu: MAIN, current: '/members/' },
  argTypes: { ...menuControls, ...textControls('more'), max: { control: { type: 'number', min: 1 } } },
  render: (args) => (
    <div className="sheet">
      <div className="resizable" style={{ width: '46rem' }}>
        <Page>
          <Header>
            <SplitMenu {...args} />
          </Header>
        </Page>
      </div>
    </div>
  ),
} satisfies Meta<typeof library.SplitMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Drag the frame's lower corner. */
export const Resizable: Story = {};

export const ByCount: Story = { args: { max: 5, defaultValue: ['navwalker-more'] } };

export const Flyouts: Story = { args: { submenus: 'flyout', openOn: 'hover', defaultValue: ['35', '36'] } };

/** A `trailing` entry is measured, and stays in the row. */
export const WithTrailingEntry: Story = { args: { trailing: <a href="/cart/">Cart (2)</a> } };

/** Contact leaves last, and the button shows how many items it holds. */
export const Pinned: Story = {
  args: { pinned: (item) => item.label === 'Contact', labels: { more: '{count} more' } },
};

export const FallbackPages: Story = {
  args: { menu: null, fallback: library.withHomeLink(library.filterMenu(pages, ({ id }) => id !== '26')) },
};
