import type { Awaitable, Duration, Key, Skipped, WithOptions } from '@covey/node'
import { check } from '@covey/node/internal'
import { checkStore, copyOf, errorListener, ignore, textOf } from '../checks.ts'
import type { ClosableStore, ErrorListener, GivenStore, TimedStore } from '../store.ts'
import { cannotTellLifetimes, LOAD_OPTIONS, Loading } from './loading.ts'

export interface RefreshAheadOptions<Value> {
  /** `undefined` is a miss, and is not stored. */
  load: (key: string) => Awaitable<Value | WithOptions<Value> | Skipped<Value | undefined> | undefined>
  /** The lifetime of what is loaded, and the default of `set`. */
  ttl: Duration
  /** A `get` this close to the entry's expiry loads a new one in the background. */
  ahead: Duration
  /** For one load. Default: `10s`. */
  timeout?: Duration | undefined
  onError?: ErrorListener | undefined
}

const parse = check.optionsParser('refreshAhead', {
  load: check.optional(check.callable),
  ttl: LOAD_OPTIONS.ttl,
  ahead: LOAD_OPTIONS.refreshAhead,
  timeout: LOAD_OPTIONS.timeout,
  onError: check.withDefault(errorListener, ignore),
})

/** A store whose `get` loads what is missing, and reloads what is in use before it expires. */
export function refreshAhead<Value>(
  given: GivenStore<Value>,
  options: RefreshAheadOptions<Value>,
): TimedStore<Value, Key> & ClosableStore<Value, Key> {
  const store = checkStore(given, 'the store')
  const leftMs = store.ttl?.bind(store)
  if (!leftMs) throw cannotTellLifetimes()
  const { load, ttl, ahead, timeout, onError } = parse(options)
  const loader = check.callable(load, 'load') as (key: string) => unknown
  if (typeof ttl !== 'number') throw check.invalidOption('ttl', 'a duration', ttl)
  if (ahead <= 0 || ahead >= ttl)
    throw check.invalidOption('ahead', 'more than zero and less than ttl', options.ahead)

  const loading = new Loading(store, ttl, onError)
  const settings = { refreshAhead: ahead, timeout }
  return {
    get: async (key) => loading.fetch(textOf(key), loader, settings) as Promise<Value | undefined>,
    set: async (key, value, lifetime) => loading.set(textOf(key), copyOf(value), lifetime),
    delete: async (key) => loading.delete(textOf(key)),
    ttl: async (key) => leftMs(textOf(key)),
    close: () => loading.close(),
  }
}
