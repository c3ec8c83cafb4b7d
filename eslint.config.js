import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer may import only the layers before it. */
const CORE = ['tree', 'menu', 'current', 'transform', 'read', 'client'];
const LAYERS = [...CORE, 'render', 'filters', 'hooks', 'variants'];

const importRules = LAYERS.map((layer, index) => {
  // Components take a Menu, so that the readers stay out of browser bundles.
  const banned = [...LAYERS.slice(index + 1), ...(CORE.includes(layer) ? [] : ['read', 'client'])];
  const patterns = [
    { regex: `^(\\.\\./)+(${banned.join('|')}|index\\.js|core\\.js)(/|$)`, message: 'Imports run one way.' },
    { regex: '\\.css$', message: 'JavaScript never imports CSS.' },
  ];
  if (CORE.includes(layer)) patterns.push({ regex: '^react', message: 'The core has no React.' });
  if (layer === 'render' || layer === 'filters') {
    patterns.push({
      regex: '^react$',
      importNamePattern: '^use|Context',
      message: 'This runs as a Server Component.',
    });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default typescript.config(
  { ignores: ['dist', 'storybook-static', '**/.next'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{src,stories}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended, jsxA11y.flatConfigs.recommended],
    // A link's content arrives in its spread props.
    rules: { 'jsx-a11y/anchor-has-content': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        { selector: '[name=dangerouslySetInnerHTML]', message: 'Labels are data.' },
      ],
    },
  },
  importRules,
);
