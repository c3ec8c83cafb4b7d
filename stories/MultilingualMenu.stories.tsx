import type { Meta, StoryObj } from '@storybook/react-vite';
import * as library from 'react-navwalker';
import { LanguageSwitcher, MultilingualMenu } from './support/routed';
import { menuControls, textControls, translations } from './support/sampleSite';
import { Header, Logo, Page } from './support/Site';

const languages = [
  { code: 'nl', href: '/over-ons/' },
  { code: 'en', href: '/en/about-us/' },
  { code: 'de', href: '/de/uber-uns/' },
  { code: 'ar', href: '/ar/about/' },
];
const cta = {
  nl: { label: 'Boek een boot', href: '/contact/' },
  en: { label: 'Book a boat', href: '/en/contact/' },
  de: { label: 'Boot buchen', href: '/de/kontakt/' },
  ar: { label: 'احجز قاربًا', href: '/ar/contact/' },
};

const meta = {
  title: 'Variants/MultilingualMenu',
  component: library.MultilingualMenu,
  subcomponents: { LanguageSwitcher: library.LanguageSwitcher },
  tags: ['autodocs'],
  args: { current: '/en/about-us/', languages, cta },
  argTypes: {
    ...menuControls,
    ...textControls('logo', 'footer'),
    language: { control: 'select', options: [undefined, 'nl', 'en', 'de', 'ar', 'fr'] },
  },
  render: (args) => (
    <Page>
      <Header>
        <MultilingualMenu menus={translations} logo={<Logo />} {...args} />
      </Header>
    </Page>
  ),
} satisfies Meta<typeof library.MultilingualMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

/** The language follows the URL. Use the switcher at the foot of the drawer. */
export const Default: Story = {};

const onPhone = { viewport: { value: 'phone' } };
export const English: Story = { tags: ['!autodocs'], globals: onPhone, args: { defaultOpen: true } };
export const Dutch: Story = {
  tags: ['!autodocs'],
  globals: onPhone,
  args: { defaultOpen: true, current: '/over-ons/', languages: undefined },
};
export const German: Story = {
  tags: ['!autodocs'],
  globals: onPhone,
  args: { defaultOpen: true, current: '/de/tagesfahrten/', defaultValue: '37' },
};
export const Arabic: Story = {
  tags: ['!autodocs'],
  globals: { ...onPhone, direction: 'rtl' },
  args: { defaultOpen: true, current: '/ar/about/' },
};

/** Polylang's switcher items, by themselves. */
export const Switcher: Story = {
  render: () => (
    <Header>
      <LanguageSwitcher menu={translations.en} defaultLanguage="nl" />
    </Header>
  ),
};
