import type { Meta, StoryObj } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import styling from '../docs/styling.md?raw';
import { MegaMenu } from './support/routed';
import { menu } from './support/sampleSite';
import { Card, Sheet } from './support/Sheet';
import { Header } from './support/Site';

export default {
  title: 'Theming',
  args: { current: '/services/charter/' },
  parameters: { controls: { disable: true } },
} satisfies Meta;

const LOOKS: Record<string, Record<string, string>> = {
  Editorial: {
    background: '#fbf6ec',
    color: '#2b2118',
    font: '1.0625rem Georgia, serif',
    '--navwalker-color': '#2b2118',
    '--navwalker-surface': '#fbf6ec',
    '--navwalker-accent': '#9a2b12',
    '--navwalker-radius': '0px',
    '--navwalker-border-color': '#2b2118',
    '--navwalker-shadow': 'none',
    '--navwalker-justify': 'flex-end',
  },
  Midnight: {
    background: '#0b1530',
    color: '#e8eeff',
    'font-size': '0.8125rem',
    'letter-spacing': '0.08em',
    'text-transform': 'uppercase',
    '--navwalker-color': '#e8eeff',
    '--navwalker-surface': '#131f42',
    '--navwalker-accent': '#5eead4',
    '--navwalker-radius': '0.25rem',
  },
  Lagoon: {
    background: '#ffe45c',
    color: '#17303a',
    '--navwalker-color': '#17303a',
    '--navwalker-surface': '#fffbe6',
    '--navwalker-accent': '#a3004f',
    '--navwalker-hover-background': '#ffffffaa',
    '--navwalker-radius': '1.25rem',
    '--navwalker-item-padding': '1rem',
    '--navwalker-shadow': '0.375rem 0.375rem 0 #17303a',
    '--navwalker-justify': 'center',
  },
};

const toStyle = (look: Record<string, string>): CSSProperties =>
  Object.fromEntries(
    Object.entries(look).map(([name, value]) => [
      name.startsWith('--') ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      value,
    ]),
  );
const toCss = (look: Record<string, string>) =>
  Object.entries(look)
    .map(([name, value]) => `${name}: ${value};`)
    .join('\n');

// The manual's table, so that the two cannot drift apart.
const properties = [...styling.matchAll(/^\| `(--navwalker-.+?)` +\|(.+?)\|(.+?)\|$/gm)].map((row) =>
  row.slice(1).map((cell) => cell.replaceAll('`', '')),
);

export const Theming: StoryObj = {
  render: () => (
    <Sheet
      title="Theming"
      intro="Set custom properties on a menu or on anything around it. Type is inherited. The shipped rules are in a cascade layer, so your own CSS always wins."
    >
      {Object.entries(LOOKS).map(([name, look]) => (
        <Card key={name} title={name}>
          <div style={{ ...toStyle(look), borderRadius: '0.7rem 0.7rem 0 0' }}>
            <Header>
              <MegaMenu menu={menu} aria-label={name} />
            </Header>
          </div>
          <pre dir="ltr" style={{ columns: '20rem' }}>
            {toCss(look)}
          </pre>
        </Card>
      ))}
      <h2>Custom properties</h2>
      <table>
        <thead>
          <tr>
            <th>Property</th>
            <th>Default</th>
            <th>Sets</th>
          </tr>
        </thead>
        <tbody>
          {properties.map(([name, value, purpose]) => (
            <tr key={name}>
              <td>
                <code>{name}</code>
              </td>
              <td>{value}</td>
              <td>{purpose}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Sheet>
  ),
};
