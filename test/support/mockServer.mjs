import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Serves a function with the signature of `fetch` on loopback, to any origin. Returns its address. */
export async function serve(answer) {
  const server = createServer(async (request, response) => {
    const cors = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };
    if (request.method === 'OPTIONS') return response.writeHead(204, cors).end();
    const init = { headers: new Headers(request.headers), body: await text(request) };
    const reply = await answer(`http://localhost${request.url}`, init);
    response
      .writeHead(reply.status, { ...cors, ...Object.fromEntries(reply.headers) })
      .end(await reply.text());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}
