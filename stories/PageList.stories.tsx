import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { expect } from 'storybook/test';
import { MobileMenu, PageList } from './support/routed';
import { pages, textControls } from './support/sampleSite';
import { Page } from './support/Site';

const meta = {
  title: 'Components/PageList',
  component: library.PageList,
  tags: ['autodocs'],
  args: { current: '/services/boatyard/repairs/' },
  argTypes: textControls(
    'current',
    'titleLi',
    'childOf',
    'exclude',
    'excludeTree',
    'include',
    'authors',
    'linkBefore',
    'linkAfter',
    'fallback',
  ),
  render: (args) => (
    <div className="plain">
      <PageList pages={pages} {...args} />
    </div>
  ),
} satisfies Meta<typeof library.PageList>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const NewestFirst: Story = {
  args: { depth: 1, sortColumn: 'post_date', sortOrder: 'DESC', showDate: 'created' },
};

export const SectionSidebar: Story = { args: { section: true, titleLi: 'In this section' } };

const byYear = library.groupPages(pages, { by: 'year' });

/** `groupPages(pages, { by: 'year' })` in an inline `MobileMenu`. */
export const GroupedByYear: Story = {
  args: { current: '/contact/' },
  render: () => <Page sidebar={<MobileMenu inline menu={byYear} depth={2} />} />,
  async play({ canvas }) {
    await expect(canvas.getByRole('button', { expanded: true })).toHaveTextContent('2024');
  },
};
