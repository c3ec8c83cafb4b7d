import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  defineField,
  descriptions,
  readMenu,
  readPages,
  toText,
  visibleTo,
  walk,
  Walker,
  type MenuFilter,
  type ResponsiveMenuProps,
} from 'react-navwalker';
import { expect } from 'storybook/test';
import { acfImage } from './examples/acfImage';
import './examples/animation.css';
import { Comments } from './examples/Comments';
import { Dropdowns } from './examples/Dropdowns';
import './examples/dropdowns.css';
import './examples/examples.css';
import { FooterColumns } from './examples/FooterColumns';
import { HidingHeader } from './examples/HidingHeader';
import './examples/hidingHeader.css';
import { SectionTabs } from './examples/SectionTabs';
import { routed } from './support/Browser';
import { NavMenu, PageList, ResponsiveMenu } from './support/routed';
import { footer, mainJson, menu, pages, pagesJson, site } from './support/sampleSite';
import { plain } from './support/Sheet';
import { Logo, Page } from './support/Site';

export default { title: 'Recipes', tags: ['autodocs'] } satisfies Meta;

const Tabs = routed(SectionTabs);

export const FooterInColumns: StoryObj = {
  render: () => (
    <div className="sheet">
      <FooterColumns menu={menu} />
    </div>
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('heading').map((heading) => heading.textContent)).toEqual([
      'About Us',
      'Services',
      'News',
      'Events',
    ]);
  },
};

export const VerticalFlyout: StoryObj = {
  render: () => <Page sidebar={<Dropdowns menu={menu} orientation="vertical" />} />,
  async play({ canvas, userEvent }) {
    canvas.getByRole('link', { name: 'Services' }).focus();
    await userEvent.keyboard('{ArrowRight}');
    await expect(canvas.getByRole('link', { name: 'Charter' })).toHaveFocus();
  },
};

export const TabsForTheCurrentSection: StoryObj = {
  args: { current: '/services/boatyard/repairs/' },
  render: () => (
    <div className="sheet">
      <Tabs menu={menu} />
    </div>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('link', { name: 'Boatyard' })).toHaveAttribute('data-active', 'true');
  },
};

const picture = (hue: number) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0h4v3H0z" fill="hsl(${200 + (hue % 50)} 55 45)"/><path d="M2 .9v1h-.7zM2.1 1.2l.5.7h-.5zM1.3 2h1.4l-.2.2h-1z" fill="white"/></svg>`;

const withRows = (change: (row: (typeof mainJson)[number]) => object) =>
  readMenu(
    mainJson.map((row) => ({ ...row, ...change(row) })),
    { site },
  );

const header = (props: ResponsiveMenuProps) => (
  <Page>
    <ResponsiveMenu className="ruled" collapseBelow="md" brand={<Logo />} {...props} />
  </Page>
);

export const AcfImage: StoryObj = {
  name: 'ACF image',
  render() {
    const illustrated = withRows(({ id, parent }) =>
      parent === 41 ? { acf: { picture: { url: picture(id * 7) } } } : {},
    );
    return header({ menu: illustrated, filters: [acfImage], defaultValue: ['41'] });
  },
  async play({ canvasElement }) {
    await expect(canvasElement.querySelectorAll('a > img.menu-picture')).toHaveLength(3);
  },
};

const Hiding = routed(HidingHeader);

/** Scroll down, then up. */
export const HeaderThatHides: StoryObj = {
  render: () => (
    <div style={{ minHeight: '300vh' }}>
      <Hiding menu={menu} brand={<Logo />} />
    </div>
  ),
};

/** Open a panel. */
export const Animation: StoryObj = { render: () => header({ menu, className: 'ruled animated' }) };

export const SitemapWithDescriptions: StoryObj = {
  decorators: [plain],
  render: () => (
    <NavMenu menu={menu} ids={false} menuClass="sitemap" filters={[descriptions({ position: 'after' })]} />
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('Back by sunset').previousElementSibling).toHaveTextContent('Day Trips');
  },
};

const illustratedPages = readPages(
  pagesJson.map((page) => ({
    ...page,
    _embedded: { 'wp:featuredmedia': [{ source_url: picture(page.id * 40) }] },
  })),
  { site },
);

/** Fetch the pages with `?_embed`, or ask WPGraphQL for `featuredImage`. */
export const PageListWithThumbnails: StoryObj = {
  decorators: [plain],
  render() {
    const image = defineField({
      from: ['_embedded.wp:featuredmedia.0.source_url', 'featuredImage.node.sourceUrl'],
      sanitize: toText,
    });
    const thumbnails: MenuFilter = {
      label: (label, { item }) => (
        <>
          {image.read(item) && <img src={image.read(item)} alt="" width={48} height={36} />}
          {label}
        </>
      ),
    };
    return (
      <PageList
        pages={illustratedPages}
        childOf={13}
        titleLi=""
        depth={1}
        containerClass="thumbnails"
        filters={[thumbnails]}
      />
    );
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('link', { name: 'Boatyard' }).querySelector('img')).toBeVisible();
  },
};

export const FeedLinkBesideEachPage: StoryObj = {
  decorators: [plain],
  render() {
    const feeds: MenuFilter = {
      content: (link, { item }) => (
        <>
          {link} (
          <a href={`${site.url}${item.href}feed/`} aria-label={`${item.label} feed`}>
            feed
          </a>
          )
        </>
      ),
    };
    return <PageList pages={pages} childOf={7} filters={[feeds]} />;
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('link', { name: 'The Fleet feed' })).toHaveAttribute(
      'href',
      `${site.url}/about-us/the-fleet/feed/`,
    );
  },
};

export const LeadingItem: StoryObj = {
  decorators: [plain],
  render: () => (
    <NavMenu
      menu={footer}
      menuClass="in-a-row"
      itemsWrap={({ children, ...props }) => (
        <ul {...props}>
          <li>Menu:</li>
          {children}
        </ul>
      )}
    />
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('listitem')[0]).toHaveTextContent('Menu:');
  },
};

export const IntroAboveEachSubmenu: StoryObj = {
  decorators: [plain],
  render: () => (
    <NavMenu
      menu={menu}
      depth={2}
      menuClass="sitemap"
      renderLevel={(props, { item }) => (
        <div>
          {item.description && <small>{item.description}</small>}
          <ul {...props} />
        </div>
      )}
    />
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('Who we are').nextElementSibling).toHaveClass('sub-menu');
  },
};

/** In an app, choose on the server, so that the other menu never reaches the browser. */
export const MenusForLoggedInVisitors: StoryObj<{ loggedIn: boolean }> = {
  decorators: [plain],
  args: { loggedIn: true },
  render: ({ loggedIn }) => (
    <NavMenu menu={visibleTo(loggedIn ? menu : footer, { loggedIn })} depth={1} menuClass="in-a-row" />
  ),
  async play({ canvas, args }) {
    await expect(canvas.queryAllByRole('link', { name: 'Members' })).toHaveLength(args.loggedIn ? 1 : 0);
  },
};

const categories = [
  { id: 2, parent: 0, name: 'Racing', count: 12, link: '/category/racing/' },
  { id: 3, parent: 2, name: 'Regattas', count: 7, link: '/category/racing/regattas/' },
  { id: 4, parent: 3, name: 'Youth', count: 2, link: '/category/racing/regattas/youth/' },
  { id: 5, parent: 0, name: 'Safety', count: 4, link: '/category/safety/' },
];

export const CategoryTree: StoryObj = {
  decorators: [plain],
  render: () => (
    <ul>
      <Walker
        nodes={walk(categories, { parent: 'parent' })}
        renderItem={({ children }, { item }) => (
          <li>
            <a href={item.link}>{item.name}</a> <small>({item.count})</small>
            {children}
          </li>
        )}
      />
    </ul>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('Regattas').parentElement).toHaveTextContent('Youth (2)');
  },
};

const comments = [
  { id: 1, parent: 0, text: 'Is the slipway open on Sunday?' },
  { id: 2, parent: 1, text: 'From nine, tide permitting.' },
  { id: 3, parent: 0, text: 'Great racing last week.' },
  { id: 4, parent: 0, text: 'Has anyone found a red bailer?' },
  { id: 5, parent: 4, text: 'It is in the clubhouse.' },
];

export const PagedThreadedComments: StoryObj = {
  decorators: [plain],
  render: () => <Comments comments={comments} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByText('It is in the clubhouse.')).toBeVisible();
  },
};
