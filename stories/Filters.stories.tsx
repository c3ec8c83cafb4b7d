import type { Meta, StoryObj } from '@storybook/react-vite';
import { renderToStaticMarkup } from 'react-dom/server';
import {
  bem,
  classNames,
  cleanMarkup,
  dataAttribute,
  depthClasses,
  descriptions,
  icons,
  NavMenu,
  nofollow,
  readMenu,
  type MenuFilter,
} from 'react-navwalker';
import { MobileMenu } from './support/routed';
import { Card } from './support/Sheet';

const menu = readMenu([
  { id: 1, label: 'Home', url: '/', classes: ['icon-home'] },
  {
    id: 2,
    label: 'About Us',
    url: '/about-us/',
    description: 'Who we are',
    children: [{ id: 3, label: 'Our Team', url: '/about-us/our-team/' }],
  },
  {
    id: 4,
    label: 'Shop',
    url: 'https://shop.example.org/',
    rel: 'sponsored',
    meta: { nofollow: '1', campaign: 'spring' },
  },
]);

function Example({ filters }: { filters: MenuFilter[] }) {
  const html = renderToStaticMarkup(
    <NavMenu menu={menu} current="/about-us/our-team/" container={false} filters={filters} />,
  );
  return (
    <div className="sheet columns">
      <Card title="On a variant">
        <MobileMenu inline menu={menu} filters={filters} />
      </Card>
      <Card title="NavMenu’s markup">
        <pre dir="ltr">{html.replace(/<(li|ul|a) ?/g, '\n$&').trim()}</pre>
      </Card>
    </div>
  );
}

export default {
  title: 'Filters',
  args: { current: '/about-us/our-team/' },
  tags: ['autodocs'],
} satisfies Meta;

export const Descriptions: StoryObj = { render: () => <Example filters={[descriptions({ depths: [0] })]} /> };
export const Icons: StoryObj = { render: () => <Example filters={[icons()]} /> };
export const DepthClasses: StoryObj = { render: () => <Example filters={[depthClasses()]} /> };
export const ClassNames: StoryObj = {
  render: () => (
    <Example
      filters={[
        classNames({
          item: ['relative', 'ps-4'],
          link: ({ isCurrent }) => ['px-3', isCurrent && 'font-bold'],
          level: 'mt-1',
          replace: true,
        }),
      ]}
    />
  ),
};
export const Bem: StoryObj = { render: () => <Example filters={[bem('site-nav')]} /> };
export const CleanMarkup: StoryObj = { render: () => <Example filters={[cleanMarkup()]} /> };
export const Stacked: StoryObj = {
  render: () => (
    <Example filters={[icons(), descriptions(), nofollow(), dataAttribute('campaign'), cleanMarkup()]} />
  ),
};
