import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  defineField,
  descriptions,
  readPages,
  toText,
  usePagedWalker,
  visibleTo,
  walk,
  Walker,
  type MenuFilter,
} from 'react-navwalker';
import { expect } from 'storybook/test';
import { NavMenu, PageList } from './support/routed';
import { footer, menu, pages, pagesJson, site } from './support/sampleSite';
import { plain } from './support/Sheet';

export default { title: 'Recipes', decorators: [plain], tags: ['autodocs'] } satisfies Meta;

export const SitemapWithDescriptions: StoryObj = {
  render: () => <NavMenu menu={menu} ids={false} filters={[descriptions({ position: 'after' })]} />,
  async play({ canvas }) {
    await expect(canvas.getByText('Back by sunset').previousElementSibling).toHaveTextContent('Day Trips');
  },
};

const picture = (hue: number) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0h4v3H0z" fill="hsl(${hue} 60 55)"/><path d="M2 .5v2H.8z" fill="white"/></svg>`;
const illustratedPages = readPages(
  pagesJson.map((page) => ({
    ...page,
    _embedded: { 'wp:featuredmedia': [{ source_url: picture(page.id * 40) }] },
  })),
  { site },
);

/** Fetch the pages with `?_embed`, or ask WPGraphQL for `featuredImage`. */
export const PageListWithThumbnails: StoryObj = {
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
    return <PageList pages={illustratedPages} childOf={13} titleLi="" filters={[thumbnails]} />;
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('link', { name: 'Repairs' }).querySelector('img')).toBeVisible();
  },
};

export const FeedLinkBesideEachPage: StoryObj = {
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
  render: () => (
    <NavMenu
      menu={menu}
      depth={2}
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
  render: () => (
    <ul>
      <Walker
        nodes={walk(categories, { parent: 'parent' })}
        renderItem={({ children }, { item }) => (
          <li>
            <a href={item.link}>{item.name}</a> ({item.count}){children}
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
  render: function Comments() {
    const { nodes, page, pageCount, setPage } = usePagedWalker(comments, { parent: 'parent', perPage: 2 });
    return (
      <>
        <ul>
          <Walker
            nodes={nodes}
            renderItem={({ children }, { item }) => (
              <li>
                {item.text}
                {children}
              </li>
            )}
          />
        </ul>
        <p>
          Page {page} of {pageCount}{' '}
          <button onClick={() => setPage((page % pageCount) + 1)}>Next page</button>
        </p>
      </>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByText('It is in the clubhouse.')).toBeVisible();
  },
};
