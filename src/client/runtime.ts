declare const process: { env: { NEXT_RUNTIME?: string } } | undefined;

const isNextServer = (): boolean => typeof process !== 'undefined' && Boolean(process.env.NEXT_RUNTIME);

/**
 * Whether one page's request may not wait for another's. Next.js tracks each prerender's own fetches,
 * and Cloudflare Workers and other edge runtimes cancel I/O with the request that began it.
 */
export const isolatesRequests = (): boolean =>
  isNextServer() || 'WebSocketPair' in globalThis || 'EdgeRuntime' in globalThis;

/** In milliseconds. Next.js refuses `Date.now()` in a prerender. */
export const now = (): number => (isNextServer() ? performance.timeOrigin + performance.now() : Date.now());
