import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { BootstrapMenu, MegaMenu, MobileMenu, MultilingualMenu, NavMenu, SplitMenu } from './support/routed';
import { footer, menu, translations } from './support/sampleSite';
import { Card, Sheet } from './support/Sheet';
import { BookButton, Featured, Header, Logo } from './support/Site';

export default {
  title: 'Introduction',
  args: { current: '/services/charter/' },
  parameters: { controls: { disable: true } },
} satisfies Meta;

export const Introduction: StoryObj = {
  render: () => (
    <Sheet
      title="WordPress menus, in React"
      intro="One menu from a real WordPress, shown six ways. Follow any link and the current item moves in all of them. The toolbar switches colour scheme, direction and screen size."
    >
      <Card title="MegaMenu" note="Columns with descriptions and featured content, on hover or click.">
        <Header>
          <MegaMenu
            menu={menu}
            aria-label="Mega"
            renderFeatured={({ item }) => item.label === 'Services' && <Featured />}
          />
        </Header>
      </Card>
      <Card title="BootstrapMenu" note="A Bootstrap 5.3 navbar to any depth, without Bootstrap’s JavaScript.">
        <BootstrapMenu menu={menu} aria-label="Bootstrap" brand={<Logo />} theme="dark" />
      </Card>
      <div className="columns">
        <Card title="SplitMenu" note="What does not fit goes under “More”.">
          <Header>
            <SplitMenu menu={menu} aria-label="Split" />
          </Header>
        </Card>
        <Card title="NavMenu" note="WordPress’s own markup, for your theme’s CSS.">
          <div className="plain" style={{ padding: '1.125rem 1.5rem' }}>
            <NavMenu menu={footer} menuClass="in-a-row" />
          </div>
        </Card>
      </div>
      <div className="columns">
        <Card title="MobileMenu" note="An accordion in a modal drawer.">
          <Header>
            <MobileMenu menu={menu} aria-label="Mobile" header={<Logo />} footer={<BookButton />} />
          </Header>
        </Card>
        <Card title="MultilingualMenu" note="Two sliding levels and a language switcher.">
          <Header>
            <MultilingualMenu
              menus={translations}
              language="de"
              aria-label="Multilingual"
              logo={<Logo />}
              cta={{ label: 'Boot buchen', href: '/contact/' }}
            />
          </Header>
        </Card>
      </div>
    </Sheet>
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('navigation')).toHaveLength(5);
    // Bootstrap's stylesheet would make this weight 500.
    await expect(canvas.getByRole('heading', { level: 1 })).toHaveStyle({ fontWeight: 700 });
  },
};
