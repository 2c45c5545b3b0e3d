import { type Cache, CoveyError, createCache, skip, withOptions } from '@covey/node'
import { check, checkKey, copier, unwrapLoaded } from '@covey/node/internal'
import { closed, lifetime } from '../checks.ts'
import type { ErrorListener, Store, TtlOptions } from '../store.ts'
import { type Fill, WriteOrder } from './write-order.ts'

/** A key that has dropped out costs one more call of the store's `ttl`. */
const MAX_KNOWN_LIFETIMES = 10_000

export const LOAD_OPTIONS = {
  ttl: check.optional(check.parseTtl),
  refreshAhead: check.withDefault(check.span, 0),
  timeout: check.optional(check.parseDelay),
}
const parseLoadOptions = check.optionsParser('fetch', LOAD_OPTIONS)

type Settings = ReturnType<typeof parseLoadOptions>
type Loader = (key: string) => unknown
/** Gives each caller a copy of its own. */
type Outcome = () => unknown

export function cannotTellLifetimes(): CoveyError {
  return new CoveyError(
    'INVALID_OPTION',
    'the store has no ttl method, so it cannot tell when entries expire',
  )
}

/**
 * A table's `fetch` for any store. The values stay in the store, and two private tables do the rest with their
 * own `fetch`: `flights` makes callers share a load, and `lifetimes` holds a mark that expires with each entry,
 * so that its refresh is the entry's.
 */
export class Loading<Value> {
  readonly store: Store<Value>
  readonly #ttlMs: number | null | undefined
  readonly #onError: ErrorListener
  readonly #order = new WriteOrder()
  #flights: Cache<never> | undefined
  #lifetimes: Cache<true> | undefined
  #closed = false

  constructor(store: Store<Value>, ttlMs: number | null | undefined, onError: ErrorListener) {
    this.store = store
    this.#ttlMs = ttlMs
    this.#onError = (error) => {
      if (!this.#closed) onError(error)
    }
  }

  /** Takes a copy, since the write may have to wait its turn. */
  async set(key: string, copy: Value, options: TtlOptions | undefined): Promise<void> {
    const ttl = lifetime(options, this.#ttlMs)
    await this.#write(key, () => this.store.set(key, copy, { ttl }))
  }

  async delete(key: string): Promise<boolean> {
    return this.#write(key, () => this.store.delete(key))
  }

  async fetch(key: string, loader: Loader, options: unknown): Promise<unknown> {
    this.#admit(key)
    check.callable(loader, 'the loader')
    const { ttl = this.#ttlMs, ...rest } = parseLoadOptions(options)
    const settings = { ttl, ...rest }
    if (this.store.fetch) return this.store.fetch(key, loader as () => never, settings)
    if (settings.refreshAhead > 0 && !this.store.ttl) throw cannotTellLifetimes()

    const value = await this.store.get(key)
    if (value === undefined) return this.#load(key, loader, settings, true)
    if (settings.refreshAhead > 0) this.#refreshIfDue(key, loader, settings).catch(this.#onError)
    return value
  }

  /** Closes the store too. */
  async close(): Promise<void> {
    this.#closed = true
    await Promise.all([this.#flights?.close(), this.#lifetimes?.close()])
    await this.#order.idle()
    await this.store.close?.()
  }

  #admit(key: string): void {
    if (this.#closed) throw closed('the store')
    checkKey(key)
  }

  async #write<Result>(key: string, write: () => Promise<Result>): Promise<Result> {
    this.#admit(key)
    if (this.store.fetch) return write()
    try {
      return await this.#order.write(key, write)
    } finally {
      // Callers from now on must not share a load that began before.
      if (!this.#closed) await Promise.all([this.#flights?.delete(key), this.#lifetimes?.delete(key)])
    }
  }

  async #refreshIfDue(key: string, loader: Loader, settings: Settings): Promise<void> {
    this.#admit(key)
    this.#lifetimes ??= createCache<true>({ maxEntries: MAX_KNOWN_LIFETIMES }).on('warning', this.#onError)
    const { refreshAhead, timeout } = settings
    const loadMark = async () => {
      const leftMs = await this.store.ttl?.(key)
      if (leftMs === undefined) return undefined
      if (leftMs === null || leftMs > refreshAhead) return withOptions(true as const, { ttl: leftMs })
      await this.#load(key, loader, settings, false).catch(this.#onError)
      return undefined
    }
    await this.#lifetimes.fetch(key, loadMark, { refreshAhead, timeout })
  }

  async #load(key: string, loader: Loader, settings: Settings, missed: boolean): Promise<unknown> {
    this.#admit(key)
    this.#flights ??= createCache<never>()
    const flights = this.#flights
    let fill: Fill | undefined
    const fly = async () => {
      fill = this.#order.beginFill(key)
      const mine = fill
      const found = await this.store.get(key)
      // Another load has ended since the miss.
      if (missed && found !== undefined) return skip(copies(found))
      // A delete came before the refresh.
      if (!missed && found === undefined) return skip(undefined)
      return skip(await this.#keep(key, await loader(key), settings, mine))
    }
    try {
      for (;;) {
        const outcome = await flights.fetch<never, Outcome | undefined>(key, fly, {
          timeout: settings.timeout,
        })
        // A miss that shared a refresh which was called off still needs its value.
        if (outcome || !missed) return outcome?.()
      }
    } finally {
      // A loader that outlasts its timeout stores nothing.
      fill?.end()
    }
  }

  async #keep(key: string, result: unknown, settings: Settings, fill: Fill): Promise<Outcome> {
    const { value, skipped, options } = unwrapLoaded(result)
    if (skipped) return () => value
    const ttl = lifetime(options, settings.ttl)
    const outcome = copies(value)
    if (value === undefined) return outcome
    // As with a table, the caller has its value whether or not the store can take it.
    await fill.commit(() => this.store.set(key, outcome() as Value, { ttl })).catch(this.#onError)
    if (!this.#closed) await this.#lifetimes?.delete(key)
    return outcome
  }
}

function copies(value: unknown): Outcome {
  return value === undefined ? () => undefined : copier(value)
}
