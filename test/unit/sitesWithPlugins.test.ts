import { readFileSync } from 'node:fs';
import { createMenuClient, readMenu } from 'react-navwalker/core';
import { expect, test } from 'vitest';
import { shape } from '../support/recordings';

const url = 'http://cms.example.com';
const FOOTER = { location: 'footer' };
const recorded = (name) => readFileSync(`test/recordings/live/plugins/${name}`, 'utf8');
const answering = (body, options) =>
  createMenuClient({ url, fetch: async () => new Response(body), ...options });

test("a hit of WPGraphQL Smart Cache keeps its items, though the plugin's version 0.2 names none", async () => {
  const menu = await answering(recorded('smart-cache-hit.json'), { source: 'graphql' }).getMenu(FOOTER);
  expect(shape(menu)).toEqual(['About', 'Contact']);
});
