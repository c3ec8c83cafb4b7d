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
} from 'react-navwalker';
import { expect } from 'storybook/test';
import { VARIANTS } from './support/routed';
import { mainJson, site } from './support/sampleSite';
import { Card, Choice, Sheet, Tick } from './support/Sheet';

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

function MenuPlayground() {
  const [json, setJson] = useState(() => JSON.stringify(mainJson, null, 2));
  const [url, setUrl] = useState(site.url);
  const [variant, setVariant] = useState<VariantName>('MegaMenu');
  const [filters, setFilters] = useState<FilterName[]>([]);
  const { menu, error } = useMemo(() => {
    try {
      return { menu: readMenu(json, { site: url ? { url } : undefined }) };
    } catch (thrown) {
      return { error: (thrown as Error).message };
    }
  }, [json, url]);
  const Variant = VARIANTS[variant];
  const code = codeFor(variant, filters, url);

  return (
    <Sheet
      title="Playground"
      intro="Paste your site’s menu JSON, or drop a file on the box: core REST, WPGraphQL or a menu plugin’s. It stays in your browser."
    >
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
        <label>
          Site address <input type="url" value={url} onChange={(event) => setUrl(event.target.value)} />
        </label>
        <Choice
          label="Variant"
          value={variant}
          options={Object.keys(VARIANTS) as VariantName[]}
          onChange={setVariant}
        />
      </div>
      <div className="controls">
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
        <button onClick={() => void navigator.clipboard.writeText(code)}>Copy the code</button>
      </div>
      {menu && <MenuInspector menu={menu} />}
    </Sheet>
  );
}

export default { title: 'Playground', parameters: { controls: { disable: true } } } satisfies Meta;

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
