import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo, useState } from 'react';
import {
  bem,
  cleanMarkup,
  depthClasses,
  descriptions,
  icons,
  MenuInspector,
  nofollow,
  readMenu,
  type Menu,
} from 'react-navwalker';
import { expect, spyOn } from 'storybook/test';
import { loadFromSite, type Attempt } from './support/loadFromSite';
import { VARIANTS } from './support/routed';
import { mainJson, site } from './support/sampleSite';
import { Card, Choice, CopyButton, Sheet, Tick } from './support/Sheet';

const FILTERS = { descriptions, icons, nofollow, depthClasses, bem, cleanMarkup };
type VariantName = keyof typeof VARIANTS;
type FilterName = keyof typeof FILTERS;

function codeFor(variant: VariantName, filters: FilterName[], url: string) {
  const sheet = variant === 'BootstrapMenu' ? "import 'bootstrap/dist/css/bootstrap.css';\n" : '';
  return `import { ${[variant, 'readMenu', ...filters].join(', ')} } from 'react-navwalker';
${sheet}${variant === 'NavMenu' ? '' : "import 'react-navwalker/styles.css';\n"}
const menu = readMenu(json${url && `, { site: { url: ${JSON.stringify(url)} } }`});

<${variant} menu={menu} current={pathname}${filters[0] ? ` filters={[${filters.map((name) => `${name}()`).join(', ')}]}` : ''} />`;
}

function SiteLoader(props: {
  url: string;
  onUrlChange: (url: string) => void;
  onLoad: (menu: Menu) => void;
}) {
  const [state, setState] = useState<{ isLoading?: boolean; menu?: Menu; attempts?: Attempt[] }>({});

  async function load() {
    setState({ isLoading: true });
    const result = await loadFromSite(props.url);
    setState(result);
    if (result.menu) props.onLoad(result.menu);
  }

  return (
    <>
      <form className="controls" onSubmit={(event) => (event.preventDefault(), void load())}>
        <label>
          Site address
          <input
            inputMode="url"
            dir="ltr"
            size={32}
            value={props.url}
            onChange={(event) => props.onUrlChange(event.target.value)}
          />
        </label>
        <button className="primary" disabled={state.isLoading}>
          {state.isLoading ? 'Loading…' : 'Load'}
        </button>
      </form>
      <div role="status" className={state.attempts && (state.menu ? 'notice' : 'notice warning')}>
        {state.attempts?.map(({ source, outcome }) => (
          <p key={source}>
            <b>{source}:</b> {outcome}
          </p>
        ))}
      </div>
    </>
  );
}

function MenuPlayground() {
  const [json, setJson] = useState(() => JSON.stringify(mainJson, null, 2));
  const [url, setUrl] = useState(site.url);
  const [variant, setVariant] = useState<VariantName>('ResponsiveMenu');
  const [filters, setFilters] = useState<FilterName[]>([]);
  const { menu, error } = useMemo(() => {
    try {
      return { menu: readMenu(json, { site: URL.canParse(url) ? { url } : undefined }) };
    } catch (thrown) {
      return { error: (thrown as Error).message };
    }
  }, [json, url]);
  const Variant = VARIANTS[variant];
  const code = codeFor(variant, filters, url);

  return (
    <Sheet
      title="Playground"
      intro="Load your site’s menu from its address, or paste or drop its JSON. Your browser asks the site itself, and only when you press Load."
    >
      <SiteLoader
        url={url}
        onUrlChange={setUrl}
        onLoad={(loaded) => setJson(JSON.stringify(loaded, null, 2))}
      />
      <textarea
        aria-label="Menu JSON"
        dir="ltr"
        rows={7}
        spellCheck={false}
        value={json}
        onChange={(event) => setJson(event.target.value)}
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          const [file] = event.dataTransfer.files;
          if (!file) return;
          event.preventDefault();
          void file.text().then(setJson);
        }}
      />
      <div className="controls">
        <Choice
          label="Variant"
          value={variant}
          options={Object.keys(VARIANTS) as VariantName[]}
          onChange={setVariant}
        />
        {(Object.keys(FILTERS) as FilterName[]).map((name) => (
          <Tick
            key={name}
            label={name}
            checked={filters.includes(name)}
            onChange={(isOn) =>
              setFilters(isOn ? [...filters, name] : filters.filter((other) => other !== name))
            }
          />
        ))}
      </div>
      <Card title="Your menu">
        {error ? (
          <p role="alert">{error}</p>
        ) : (
          <div className={variant === 'NavMenu' ? 'plain' : undefined} style={{ padding: '0.5rem' }}>
            <Variant
              menu={menu}
              fallback="This menu has no items."
              filters={filters.map((name) => FILTERS[name]())}
            />
          </div>
        )}
      </Card>
      <Card title="The code">
        <pre dir="ltr">{code}</pre>
      </Card>
      <div className="controls">
        <CopyButton text={code}>Copy the code</CopyButton>
      </div>
      {menu && <MenuInspector menu={menu} />}
    </Sheet>
  );
}

export default { title: 'Playground' } satisfies Meta;

export const Playground: StoryObj = { render: () => <MenuPlayground /> };

export const WithPastedJson: StoryObj = {
  ...Playground,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await userEvent.clear(canvas.getByLabelText('Menu JSON'));
    await expect(canvas.getByRole('alert')).toHaveTextContent('not valid JSON');
    await userEvent.paste('[{ "id": 1, "parent": 7, "title": "Pasted", "url": "/pasted/" }]');
    await userEvent.selectOptions(canvas.getByLabelText('Variant'), 'SplitMenu');
    await userEvent.click(canvas.getByLabelText('bem'));
    await expect(canvas.getByRole('link', { name: 'Pasted' })).toHaveClass('menu__link');
    await expect(canvas.getByText('orphan')).toBeVisible();
    await expect(canvas.getByText(/<SplitMenu .*bem\(\)/)).toBeVisible();
  },
};

export const FromAnAddress: StoryObj = {
  ...Playground,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    const fetch = spyOn(window, 'fetch').mockRejectedValue(new TypeError('Failed to fetch'));
    await userEvent.type(canvas.getByLabelText('Site address'), '/blog');
    await expect(fetch).not.toHaveBeenCalled();
    await userEvent.click(canvas.getByRole('button', { name: 'Load' }));
    await expect(await canvas.findAllByText(/CORS/)).toHaveLength(4);

    const pages = [{ id: 1, title: 'Loaded', link: `${site.url}/blog/loaded/` }];
    fetch.mockImplementation(async (address) =>
      String(address).includes('/wp/v2/pages') ? Response.json(pages) : new Response('', { status: 404 }),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Load' }));
    await expect(await canvas.findByRole('link', { name: 'Loaded', hidden: true })).toHaveAttribute(
      'href',
      '/loaded/',
    );
  },
};
