import type { StoryContext } from '@storybook/react-vite';

function toAttribute([name, value]: [string, unknown]): string {
  if (typeof value === 'string' && name !== 'menu') return `${name}="${value}"`;
  const isLong = typeof value === 'function' || /^(menu|fallback|cta|languages)$/.test(name);
  return `${name}={${isLong && value ? name : JSON.stringify(value)}}`;
}

/** The code to show for a story that is only args. Storybook's own would spell out the whole menu. */
export function toUsage(source: string, { title, args }: StoryContext): string {
  if (/\brender\b/.test(source) || !title.includes('/')) return source;
  const attributes = Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(toAttribute);
  return `<${[title.split('/').at(-1), ...attributes].join('\n  ')}\n/>`;
}
