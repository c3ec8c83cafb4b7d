import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { renderToStaticMarkup } from 'react-dom/server';
import { readMenu } from 'react-navwalker';

export const recording = (path) => JSON.parse(readFileSync(`test/recordings/${path}.json`, 'utf8'));
export const site = recording('harbour/site');
export const harbourMenu = (slug = 'main-menu', source = 'rest') =>
  readMenu(recording(`harbour/menus/${slug}/${source}`), { site, slug });

export const toDom = (element) => JSDOM.fragment(renderToStaticMarkup(element));
export const texts = (root, selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent);
export const linkNamed = (root, text) =>
  [...root.querySelectorAll('a')].find((link) => link.textContent === text);

/** Each item as "label<parent's label". */
export const shape = ({ items }) =>
  items.map(({ label, parentId }) =>
    parentId ? `${label}<${items.find(({ id }) => id === parentId)?.label}` : label,
  );

/** Markup as comparable lines. The order of classes and attributes, and the form of a link, do not count. */
export function lines(parent, { text = (value) => value, keepClass = () => true } = {}, indent = '') {
  parent.normalize();
  return [...parent.childNodes].flatMap((node) => {
    if (node.nodeType === node.TEXT_NODE) return node.data.trim() ? [indent + text(node.data)] : [];
    // React adds a preload link for each image.
    if (node.localName === 'link') return [];
    const valueOf = {
      class: () => [...node.classList].filter(keepClass).sort(),
      href: (value) => new URL(value, site.url),
      style: (value) => value.replace(/\s|;$/g, ''),
    };
    const attributes = [...node.attributes].map(
      ({ name, value }) => `${name}=${valueOf[name]?.(value) ?? value}`,
    );
    return [
      `${indent}<${node.localName} ${attributes.sort().join(' ')}>`,
      ...lines(node, { text, keepClass }, `${indent} `),
    ];
  });
}
