import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { BarOrDrawer } from './examples/BarOrDrawer';
import './examples/barOrDrawer.css';
import { CollapsingMenu } from './examples/CollapsingMenu';
import { Dropdowns } from './examples/Dropdowns';
import './examples/dropdowns.css';
import './examples/examples.css';
import { MenuInDrawer } from './examples/MenuInDrawer';
import { RowWithMore } from './examples/RowWithMore';
import { TwoLevels } from './examples/TwoLevels';
import { menu } from './support/sampleSite';
import { plain } from './support/Sheet';

/** The manual's examples, with none of the package's CSS. */
export default { title: 'Hooks' } satisfies Meta;

export const UseDisclosureMenu: StoryObj = {
  name: 'useDisclosureMenu',
  render: () => <Dropdowns menu={menu} />,
  async play({ canvas, userEvent }) {
    canvas.getByRole('button', { name: 'Events' }).focus();
    await userEvent.keyboard('{Enter}{ArrowDown}');
    await expect(canvas.getByRole('link', { name: 'All events' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect(canvas.getByRole('button', { name: 'Events', expanded: false })).toHaveFocus();
  },
};

export const UseOverflow: StoryObj = {
  name: 'useOverflow',
  decorators: [plain],
  render: () => (
    <div className="resizable" style={{ width: 360, padding: 12 }}>
      <RowWithMore menu={menu} />
    </div>
  ),
  async play({ canvas }) {
    const inRow = canvas.getAllByRole('link').filter((link) => !link.closest('details'));
    await expect(inRow.length).toBeLessThan(8);
    await expect(canvas.getByText(`${8 - inRow.length} more`)).toBeVisible();
  },
};

export const UseDrilldown: StoryObj = {
  name: 'useDrilldown',
  decorators: [plain],
  render: () => <TwoLevels menu={menu} />,
  async play({ canvas, userEvent }) {
    const services = canvas.getByRole('button', { name: 'Services submenu' });
    await userEvent.click(services);
    await expect(canvas.getByRole('button', { name: 'Back' })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect(services).toHaveFocus();
  },
};

export const UseDrawer: StoryObj = {
  name: 'useDrawer',
  decorators: [plain],
  render: () => <MenuInDrawer menu={menu} depth={1} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Menu' }));
    await expect(canvas.getByRole('button', { name: 'Close' })).toHaveFocus();
  },
};

export const UseResponsiveDrawer: StoryObj = {
  name: 'useResponsiveDrawer',
  decorators: [plain],
  globals: { viewport: { value: 'phone' } },
  render: () => <BarOrDrawer menu={menu} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Menu' }));
    await expect(canvas.getByRole('dialog')).toHaveTextContent('Contact');
  },
};

export const UseCollapse: StoryObj = {
  name: 'useCollapse',
  decorators: [plain],
  render: () => <CollapsingMenu menu={menu} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show the menu' }));
    await expect(canvas.getByRole('link', { name: 'Contact' })).toBeVisible();
  },
};
