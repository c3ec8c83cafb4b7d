import { MenuError, type MenuErrorCode } from '../menu/MenuError.js';
import { abortable, stopIfAborted } from './http/abortable.js';
import { isolatesRequests, now } from './runtime.js';
import type { MenuClientOptions } from './types.js';

type Load<T> = (signal: AbortSignal) => Promise<T>;

/** A load that is under way. */
interface Flight {
  result: Promise<unknown>;
  controller: AbortController;
  callers: number;
}

export interface Store {
  get: <T>(key: string, load: Load<T>, signal?: AbortSignal | null) => Promise<T>;
  invalidate: () => void;
}

/** Per-visitor headers make a key each, so the cache needs an end. */
const MAX_ENTRIES = 500;

const OUTAGE_CODES = new Set<MenuErrorCode>(['network', 'timeout', 'http', 'html-page', 'invalid-json']);

/** A refused login is no outage: an old menu would hide it. */
function isOutage(error: unknown): error is MenuError {
  if (!(error instanceof MenuError)) return false;
  const { code, status = 0 } = error;
  return OUTAGE_CODES.has(code) || status >= 429;
}

/** With the headers in the key, one visitor never gets another's menu. */
export function keyOf(question: unknown[], { signal, headers, ...init }: RequestInit): string {
  return JSON.stringify([question, init, [...new Headers(headers)]]);
}

/** Lets equal calls share one load and, with `cache`, its result. */
export function createStore(
  cache: MenuClientOptions['cache'],
  { servesStale }: { servesStale: boolean },
): Store {
  const flights = new Map<string | symbol, Flight>();
  /** Oldest first. */
  const entries = new Map<string, { value: unknown; expires: number }>();

  function remember(key: string, value: unknown): void {
    if (!cache) return;
    entries.delete(key);
    entries.set(key, { value, expires: now() + cache.ttl });
    const [oldestKey = key] = entries.keys();
    if (entries.size > MAX_ENTRIES) entries.delete(oldestKey);
  }

  function staleValueOrThrow(key: string, error: unknown): unknown {
    const entry = entries.get(key);
    if (!servesStale || !entry || !isOutage(error)) throw error;
    cache?.onStale?.(error);
    return entry.value;
  }

  function startFlight(key: string, flightKey: string | symbol, load: Load<unknown>): Flight {
    const controller = new AbortController();
    // False once `invalidate` has been called, or everyone has given up.
    const isWanted = (): boolean => flights.get(flightKey)?.controller === controller;
    const result = load(controller.signal)
      .then((value) => {
        if (isWanted()) remember(key, value);
        return value;
      })
      .catch((error: unknown) => staleValueOrThrow(key, error))
      .finally(() => {
        if (isWanted()) flights.delete(flightKey);
      });
    return { result, controller, callers: 0 };
  }

  async function get<T>(key: string, load: Load<T>, signal?: AbortSignal | null): Promise<T> {
    stopIfAborted(signal);
    const entry = entries.get(key);
    if (entry && entry.expires > now()) return entry.value as T;

    const flightKey = isolatesRequests() ? Symbol() : key;
    const flight = flights.get(flightKey) ?? startFlight(key, flightKey, load);
    flights.set(flightKey, flight);
    flight.callers++;
    try {
      return (await abortable(flight.result, signal)) as T;
    } finally {
      flight.callers--;
      // One caller's abort must not fail the others.
      if (flight.callers === 0 && signal?.aborted) {
        if (flights.get(flightKey) === flight) flights.delete(flightKey);
        flight.controller.abort();
      }
    }
  }

  function invalidate(): void {
    flights.clear();
    for (const entry of entries.values()) entry.expires = 0;
  }

  return { get, invalidate };
}
