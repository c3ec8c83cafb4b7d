// Validates every query that the client sends against a real site's schema: node test/queries.mjs schema.graphql
import { readFileSync } from 'node:fs';
import { buildSchema, parse, validate } from 'graphql';
import { createMenuClient } from 'react-navwalker/core';
import { operationIn } from './support/mockGraphql.mjs';
import { mockWordPress } from './support/mockWordPress.mjs';

const schema = buildSchema(readFileSync(process.argv[2], 'utf8'), { assumeValid: true });
const queries = new Set();
const url = 'https://cms.example.com';

async function fetch(address, init) {
  const operation = operationIn(address, init);
  if (operation) queries.add(operation.query);
  return mockWordPress(address, init);
}

for (const options of [{}, { auth: { username: 'a', password: 'b' } }, { site: { url, frontPageId: 4 } }]) {
  const client = createMenuClient({ url, source: 'graphql', fetch, ...options });
  const menus = [{ location: 'catalogue' }, { slug: 'main-menu' }, { name: 'Main Menu' }, { id: 9 }];
  await Promise.allSettled([
    ...menus.flatMap((query) => [client.getMenu(query), client.getMenu({ ...query, language: 'en' })]),
    ...[true, false].map((featuredImages) => client.getPages({ featuredImages })),
    client.getPages({ type: 'posts' }),
    ...['category', 'post_tag', 'topic'].map((taxonomy) => client.getTerms({ taxonomy })),
    client.getLocations(),
    client.getNavigation(),
  ]);
}

const source = readFileSync('src/client/sources/graphql/queries.ts', 'utf8');
const unsent = source
  .match(/query Navwalker\w+/g)
  .filter((name) => ![...queries].some((query) => query.startsWith(name)));
const faults = [
  ...unsent.map((name) => `${name} was never sent`),
  ...[...queries].flatMap((query) =>
    validate(schema, parse(query)).map(({ message }) => `${message}\n  in ${query}`),
  ),
];
console.log(faults.length > 0 ? faults.join('\n') : `${queries.size} queries are valid`);
if (faults.length > 0) process.exitCode = 1;
