import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  hasDestination,
  useDisclosureMenu,
  useDrilldown,
  useMenu,
  useOverflow,
  type MenuNode,
} from 'react-navwalker';
import { expect } from 'storybook/test';
import { useBrowser } from './support/Browser';
import { menu } from './support/sampleSite';
import { plain } from './support/Sheet';

export default { title: 'Hooks', decorators: [plain] } satisfies Meta;

const row = { display: 'flex', gap: 16, listStyle: 'none', padding: 0 };
const panel = {
  position: 'absolute',
  zIndex: 1,
  width: 200,
  padding: 12,
  listStyle: 'none',
  background: 'Canvas',
  border: '1px solid',
} as const;

function Dropdowns() {
  const nav = useDisclosureMenu({ menu, current: useBrowser().current, openOn: 'hover' });

  const renderNode = (node: MenuNode) => (
    <li key={node.item.id} {...nav.getItemProps(node, { style: { position: 'relative' } })}>
      {(hasDestination(node.item) || !node.children[0]) && <a {...nav.getLinkProps(node)} />}{' '}
      {node.children[0] && (
        <>
          <button {...nav.getToggleProps(node, hasDestination(node.item) ? { children: '▾' } : {})} />
          <ul
            {...nav.getLevelProps(node, {
              style: { ...panel, ...(node.depth && { insetInlineStart: '100%', top: 0 }) },
            })}
          >
            {node.children.map(renderNode)}
          </ul>
        </>
      )}
    </li>
  );

  return (
    <nav {...nav.getRootProps({ 'aria-label': 'Main' })}>
      <ul style={{ ...row, flexWrap: 'wrap' }}>{nav.nodes.map(renderNode)}</ul>
    </nav>
  );
}

/** Hover intent, keys, focus and ARIA, with none of the package's CSS. */
export const UseDisclosureMenu: StoryObj = {
  name: 'useDisclosureMenu',
  render: () => <Dropdowns />,
  async play({ canvas, userEvent }) {
    canvas.getByRole('button', { name: 'Events' }).focus();
    await userEvent.keyboard('{Enter}{ArrowDown}');
    await expect(canvas.getByRole('link', { name: 'All events' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect(canvas.getByRole('button', { name: 'Events', expanded: false })).toHaveFocus();
  },
};

function Overflowing() {
  const nav = useMenu({ menu, current: useBrowser().current });
  const split = useOverflow({ nodes: nav.nodes });
  return (
    <div className="resizable" style={{ width: 300, padding: 12 }}>
      <ul {...split.getRootProps({ style: row })}>
        {split.row.map((node) => (
          <li key={node.item.id} {...split.getItemProps(node, { style: { flex: 'none' } })}>
            <a {...nav.getLinkProps(node)} />
          </li>
        ))}
        <li {...split.getMoreProps({ style: { flex: 'none' } })}>
          <details>
            <summary>+{split.overflow.length}</summary>
            <ul style={panel}>
              {split.overflow.map((node) => (
                <li key={node.item.id} {...split.getOverflowItemProps(node)}>
                  <a {...nav.getLinkProps(node)} />
                </li>
              ))}
            </ul>
          </details>
        </li>
      </ul>
    </div>
  );
}

export const UseOverflow: StoryObj = {
  name: 'useOverflow',
  render: () => <Overflowing />,
  async play({ canvas }) {
    const inRow = canvas.getAllByRole('link').filter((link) => !link.closest('details'));
    await expect(inRow.length).toBeLessThan(8);
    await expect(canvas.getByText(`+${8 - inRow.length}`)).toBeVisible();
  },
};

function TwoLevels() {
  const nav = useDrilldown({ menu, current: useBrowser().current, depth: 2 });
  const sections = nav.nodes.filter((node) => node.children[0]);
  return (
    <nav {...nav.getRootProps({ 'aria-label': 'Main' })}>
      <div {...nav.getPanelProps(null)}>
        {sections.map((node) => (
          <p key={node.item.id}>
            <button {...nav.getToggleProps(node)}>{node.item.label}</button>
          </p>
        ))}
      </div>
      {sections.map((section) => (
        <div key={section.item.id} {...nav.getPanelProps(section)}>
          <button {...nav.getBackProps()}>Back</button>
          {section.children.map((node) => (
            <p key={node.item.id}>
              <a {...nav.getLinkProps(node)} />
            </p>
          ))}
        </div>
      ))}
    </nav>
  );
}

export const UseDrilldown: StoryObj = {
  name: 'useDrilldown',
  render: () => <TwoLevels />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Services'));
    await expect(canvas.getByRole('button', { name: 'Back' })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect(canvas.getByText('Services')).toHaveFocus();
  },
};
