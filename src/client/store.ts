import { MenuError } from '../menu/MenuError.js';
import { abortable } from './http/send.js';
import type { MenuClientOptions } from './types.js';

interface Flight {
  result: Promise<unknown>;
  controller: AbortController;
  callers: number;
}

export interface Store {
  get<T>(key: string, load: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal | null): Promise<T>;
  invalidate(): void;
}

/** Per-visitor headers make a key each, so the cache needs an end. */
const MAX_ENTRIES = 500;

/** A refused login is no outage: an old menu would hide it. */
const isOutage = (error: unknown): error is MenuError =>
  error instanceof MenuError &&
  (/^(network|timeout|http|html-page|invalid-json)$/.test(error.code) || error.status! >= 429);

/** Lets equal calls share one load and, with `cache`, its result. */
export function createStore(cache: MenuClientOptions['cache']): Store {
  const flights = new Map<string, Flight>();
  const entries = new Map<string, { value: unknown; expires: number }>();

  function start(key: string, load: (signal: AbortSignal) => Promise<unknown>): Flight {
    const controller = new AbortController();
    // False once `invalidate` has been called, or everyone has given up.
    const isWanted = (): boolean => flights.get(key)?.controller === controller;
    const result = load(controller.signal)
      .then((value) => {
        if (cache && isWanted()) {
          entries.delete(key);
          entries.set(key, { value, expires: Date.now() + cache.ttl });
          if (entries.size > MAX_ENTRIES) entries.delete(entries.keys().next().value!);
        }
        return value;
      })
      .catch((error: unknown) => {
        if (!entries.has(key) || !isOutage(error)) throw error;
        cache?.onStale?.(error);
        return entries.get(key)!.value;
      })
      .finally(() => isWanted() && flights.delete(key));
    return { result, controller, callers: 0 };
  }

  return {
    async get<T>(key: string, load: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal | null) {
      signal?.throwIfAborted();
      const entry = entries.get(key);
      if (entry && entry.expires > Date.now()) return entry.value as T;
      const flight = flights.get(key) ?? start(key, load);
      flights.set(key, flight);
      flight.callers++;
      try {
        return (await abortable(flight.result, signal)) as T;
      } finally {
        // One caller's abort must not fail the others.
        if (!--flight.callers && signal?.aborted) {
          if (flights.get(key) === flight) flights.delete(key);
          flight.controller.abort();
        }
      }
    },
    invalidate() {
      flights.clear();
      for (const entry of entries.values()) entry.expires = 0;
    },
  };
}
