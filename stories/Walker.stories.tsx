import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { pagedWalk, walk, Walker, type OrphanRule, type WalkerProps } from 'react-navwalker';
import { expect } from 'storybook/test';
import { Card, Choice, Sheet, Tick } from './support/Sheet';

const items = [
  { id: 1, parentId: 0, name: 'Boats' },
  { id: 2, parentId: 1, name: 'Dinghies' },
  { id: 3, parentId: 2, name: 'Optimist' },
  { id: 4, parentId: 1, name: 'Yachts' },
  { id: 5, parentId: 0, name: 'Courses' },
  { id: 6, parentId: 0, name: 'Events' },
  { id: 7, parentId: 99, name: 'Lost page' },
  { id: 8, parentId: 7, name: 'Its child' },
];
type Item = (typeof items)[number];

const renderItem: WalkerProps<Item>['renderItem'] = ({ children }, { item, node }) => (
  <li>
    {item.name}{' '}
    <small>
      depth {node.depth}
      {node.hasChildren && ', has children'}
      {node.isOrphan && ', orphan'}
    </small>
    {children}
  </li>
);

export default { title: 'Components/Walker', component: Walker, tags: ['autodocs'] } satisfies Meta<
  typeof Walker
>;

export const Default: StoryObj<WalkerProps<Item>> = {
  args: { nodes: walk(items), renderItem },
  render: (args) => (
    <div className="plain">
      <ul>
        <Walker {...args} />
      </ul>
    </div>
  ),
};

function WalkerExplorer() {
  const [depth, setDepth] = useState('0');
  const [orphans, setOrphans] = useState<OrphanRule>('append');
  const [page, setPage] = useState('off');
  const [perPage, setPerPage] = useState('2');
  const [reverseTopLevel, setReverseTopLevel] = useState(false);
  const options = {
    depth: +depth,
    orphans,
    ...(page !== 'off' && { page: +page, perPage: +perPage, reverseTopLevel }),
  };
  const paged = options.page && pagedWalk(items, { ...options, page: +page, perPage: +perPage });

  return (
    <Sheet
      title="Walker explorer"
      intro="Flat items in, a tree out, by WordPress’s rules. Depth 0 shows every level and −1 a flat list. Item 7 has lost its parent."
    >
      <div className="controls">
        <Choice label="Depth" value={depth} options={['-1', '0', '1', '2', '3']} onChange={setDepth} />
        <Choice
          label="Orphans"
          value={orphans}
          options={['append', 'promote', 'drop']}
          onChange={setOrphans}
        />
        <Choice label="Page" value={page} options={['off', '1', '2', '3']} onChange={setPage} />
        <Choice label="Per page" value={perPage} options={['1', '2', '3']} onChange={setPerPage} />
        <Tick label="Reverse pages" checked={reverseTopLevel} onChange={setReverseTopLevel} />
      </div>
      <pre>{`${paged ? 'pagedWalk' : 'walk'}(items, ${JSON.stringify(options)})`}</pre>
      <div className="columns">
        <Card title="Items">
          <div className="plain">
            {items.map(({ id, parentId, name }) => (
              <div key={id}>
                {id}. {name} <small>parent {parentId}</small>
              </div>
            ))}
          </div>
        </Card>
        <Card title={paged ? `Page ${page} of ${paged.pageCount}` : 'Tree'}>
          <div className="plain">
            <ul>
              <Walker nodes={paged ? paged.nodes : walk(items, options)} renderItem={renderItem} />
            </ul>
          </div>
        </Card>
      </div>
    </Sheet>
  );
}

export const Explorer: StoryObj = {
  render: () => <WalkerExplorer />,
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('Orphans'), 'drop');
    await expect(canvas.getAllByRole('listitem')).toHaveLength(6);
    await userEvent.selectOptions(canvas.getByLabelText('Orphans'), 'append');
    await expect(canvas.getAllByRole('listitem')).toHaveLength(8);
  },
};
