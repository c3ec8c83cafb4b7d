import type { Meta, StoryObj } from '@storybook/react-vite';
import { readMenu, type Menu } from 'react-navwalker';
import { VARIANTS } from './support/routed';
import { Card } from './support/Sheet';

function EveryVariant({ menu }: { menu: Menu }) {
  const { NavMenu, ...variants } = VARIANTS;
  const fallback = <p>No menu has been set up yet.</p>;
  return (
    <div className="sheet">
      {Object.entries(variants).map(([name, Variant]) => (
        <Card key={name} title={name}>
          <Variant menu={menu} aria-label={name} fallback={fallback} />
        </Card>
      ))}
      <Card title="NavMenu">
        <div className="plain" style={{ overflowWrap: 'anywhere' }}>
          <NavMenu menu={menu} fallback={fallback} />
        </div>
      </Card>
    </div>
  );
}

const link = (label: string, children: object[] = []) => ({
  label,
  url: `/${label.toLowerCase().replace(/\W+/g, '-')}/`,
  children,
});
const times = (count: number, make: (number: number) => object) =>
  Array.from({ length: count }, (_, index) => make(index + 1));
const nested = (level: number): object =>
  link(`Level ${level}`, level < 6 ? [nested(level + 1), link(`Beside level ${level + 1}`)] : []);

function story(items: object[]): StoryObj {
  const menu = readMenu(items);
  return { render: () => <EveryVariant menu={menu} /> };
}

export default { title: 'Hard cases' } satisfies Meta;

export const Empty = story([]);
export const OneItem = story([link('Home')]);
export const VeryLongLabels = story([
  link('Everything you always wanted to know about mooring in a tidal harbour in winter', [
    link('Donaudampfschifffahrtsgesellschaftskapitänsmützenhalterungsschraube'),
    link('A second label that is quite a lot longer than any designer planned for'),
  ]),
  link('Contact'),
]);
export const SixLevels = { ...story([link('Home'), nested(1)]), args: { current: '/level-6/' } };
export const HundredsOfItems = story(
  times(12, (a) =>
    link(
      `Department ${a}`,
      times(6, (b) =>
        link(
          `Shelf ${a}.${b}`,
          times(5, (c) => link(`Item ${a}.${b}.${c}`)),
        ),
      ),
    ),
  ),
);
