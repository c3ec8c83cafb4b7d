import { MenuError } from '../../menu/MenuError.js';
import { readReply } from './reply.js';
import type { MenuClientOptions } from '../types.js';

export interface Reply {
  data: unknown;
  headers: Headers;
}

const FIRST_RETRY_DELAY = 250;
/** A server that asks for a longer wait gets no retry: the page is waiting too. */
const LONGEST_RETRY_DELAY = 10_000;

/** Settles as `promise` does, or rejects as soon as `signal` aborts. */
export function abortable<T>(promise: Promise<T>, signal?: AbortSignal | null): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

function retryDelay({ status, headers }: Response, attempt: number): number {
  if (status !== 429 && status < 500) return Infinity;
  const asked = headers.get('Retry-After')?.trim() ?? '';
  const delay = /^\d+$/.test(asked) ? +asked * 1000 : Date.parse(asked) - Date.now();
  return Number.isNaN(delay) ? FIRST_RETRY_DELAY * 2 ** attempt : delay;
}

async function fetchText(
  url: URL,
  init: RequestInit,
  options: MenuClientOptions,
): Promise<[Response, string]> {
  const { timeout = 10_000, fetch: fetchWith = fetch } = options;
  const controller = new AbortController();
  const timer = timeout < 2 ** 31 ? setTimeout(() => controller.abort(), timeout) : undefined;
  const exchange = async (): Promise<[Response, string]> => {
    const response = await fetchWith(url.href, { ...init, signal: controller.signal });
    return [response, await response.text()];
  };
  try {
    return await abortable(abortable(exchange(), controller.signal), init.signal);
  } catch (error) {
    const isLate = controller.signal.aborted;
    controller.abort();
    // Next.js throws from `fetch` to switch a page to dynamic rendering, and must get its own error back.
    if (init.signal?.aborted || (error as { digest?: string } | null)?.digest) throw error;
    if (isLate)
      throw new MenuError(
        'timeout',
        `${url.origin} did not answer within ${timeout} ms. Check the site, or raise "timeout".`,
      );
    // Only the code: the message of a failed fetch may quote a header.
    const code = (error as { cause?: { code?: string } } | null)?.cause?.code;
    throw new MenuError(
      'network',
      `Could not reach ${url.origin}${code ? ` (${code})` : ''}. Check "url" and, in a browser, CORS.`,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** One request, with its time-out and retries. */
export async function send(url: URL, init: RequestInit, options: MenuClientOptions): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    init.signal?.throwIfAborted();
    const [response, text] = await fetchText(url, init, options);
    const delay = attempt < (options.retries ?? 2) ? retryDelay(response, attempt) : Infinity;
    if (delay > LONGEST_RETRY_DELAY) return { data: readReply(response, text), headers: response.headers };
    await abortable(new Promise((resolve) => setTimeout(resolve, delay)), init.signal);
  }
}
