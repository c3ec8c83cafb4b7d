import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import {
  BootstrapMenu,
  MegaMenu,
  MobileMenu,
  MultilingualMenu,
  NavMenu,
  ResponsiveMenu,
  SplitMenu,
} from './support/routed';
import { footer, menu, translations } from './support/sampleSite';
import { PHONE, Screen, showsLink, WIDE } from './support/Screen';
import { Card, Figure, Sheet } from './support/Sheet';
import { BookButton, Header, Logo, Page, renderFeatured } from './support/Site';

export default { title: 'Introduction', args: { current: '/services/charter/day-trips/' } } satisfies Meta;

const TABLET = { width: 720, height: 420 };

const header = (
  <Page>
    <ResponsiveMenu
      menu={menu}
      className="ruled"
      brand={<Logo />}
      actions={<BookButton />}
      actionsIn="drawer"
      renderFeatured={renderFeatured}
    />
  </Page>
);

export const Introduction: StoryObj = {
  render: () => (
    <Sheet
      title="WordPress menus, in React"
      intro="One menu from a real WordPress, in each variant, open on the screen that it is for. These pages have no script at all, and their buttons still work. The toolbar switches colour scheme and direction."
    >
      <Figure
        title="ResponsiveMenu"
        note="The whole header in one component: a bar on wide screens, and a drawer on phones."
      >
        <Screen title="ResponsiveMenu, wide" size={WIDE} press={['Services submenu']}>
          {header}
        </Screen>
      </Figure>
      <div className="phones">
        <Figure title="ResponsiveMenu" note="The same HTML on a phone.">
          <Screen title="ResponsiveMenu, narrow" size={PHONE} press={['Menu']}>
            {header}
          </Screen>
        </Figure>
        <Figure title="MobileMenu" note="An accordion in a drawer.">
          <Screen title="MobileMenu" size={PHONE} press={['Menu']}>
            <MobileMenu menu={menu} header={<Logo />} />
          </Screen>
        </Figure>
        <Figure title="MultilingualMenu" note="Two levels, and a language switcher.">
          <Screen title="MultilingualMenu" size={PHONE} press={['Menü']}>
            <MultilingualMenu
              menus={translations}
              language="de"
              logo={<Logo />}
              cta={{ label: 'Boot buchen', href: '/contact/' }}
            />
          </Screen>
        </Figure>
      </div>
      <Figure title="MegaMenu" note="A bar with columns, descriptions and featured content, on Radix.">
        <Screen title="MegaMenu" size={WIDE} press={['Services submenu']}>
          <Page>
            <Header>
              <MegaMenu menu={menu} />
            </Header>
          </Page>
        </Screen>
      </Figure>
      <Figure
        title="BootstrapMenu"
        note="A Bootstrap 5.3 navbar to any depth, without Bootstrap’s JavaScript."
      >
        <Screen
          title="BootstrapMenu"
          size={{ ...WIDE, height: 280 }}
          press={['About Us submenu', 'Our Team submenu']}
        >
          <Page>
            <BootstrapMenu menu={menu} brand={<Logo />} theme="dark" submenus="flyout" />
          </Page>
        </Screen>
      </Figure>
      <div className="columns">
        <Figure title="SplitMenu" note="What does not fit goes under “More”.">
          <Screen title="SplitMenu" size={TABLET} press={['More']}>
            <Page>
              <Header>
                <SplitMenu menu={menu} max={4} />
              </Header>
            </Page>
          </Screen>
        </Figure>
        <Card title="NavMenu" note="WordPress’s own markup, for your theme’s CSS.">
          <div className="plain">
            <NavMenu menu={footer} />
          </div>
        </Card>
      </div>
    </Sheet>
  ),
  async play({ canvasElement }) {
    const shown = {
      'ResponsiveMenu, wide': 'Day Trips',
      'ResponsiveMenu, narrow': 'Contact',
      MobileMenu: 'Day Trips',
      MultilingualMenu: 'Leistungen',
      MegaMenu: 'Day Trips',
      BootstrapMenu: 'Instructors',
      SplitMenu: 'Contact',
    };
    for (const [title, link] of Object.entries(shown))
      await waitFor(() => expect(showsLink(canvasElement, title, link), title).toBe(true), {
        timeout: 10_000,
      });
  },
};
