import { clearTimeout, setTimeout } from 'node:timers'
import { type Cache, CoveyError, createCache, skip, withOptions } from '@covey/node'
import { check, copier, unwrapLoaded } from '@covey/node/internal'
import { closed, lifetime } from '../checks.ts'
import type { ErrorListener, Store, TtlOptions } from '../store.ts'
import { type Fill, WriteOrder } from './write-order.ts'

/** A key that has dropped out costs one more call of the store's `ttl`. */
const MAX_KNOWN_LIFETIMES = 10_000
/** After a failed refresh, so that a failing origin does not get a load for each read. */
const BACKOFF_MS = 1000
/** A loader that never ends must not be remembered for ever. */
const MAX_LATE_MS = 600_000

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
 * own `fetch`: `loads` makes callers share a load, and `lifetimes` holds a mark that expires with each entry,
 * so that its refresh is the entry's.
 */
export class Loading<Value> {
  readonly store: Store<Value>
  readonly #ttlMs: number | null | undefined
  readonly #onError: ErrorListener
  readonly #order = new WriteOrder()
  #loads: Cache<never> | undefined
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
    this.#admit()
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
    await Promise.all([this.#loads?.close(), this.#lifetimes?.close()])
    await this.#order.idle()
    await this.store.close?.()
  }

  #admit(): void {
    if (this.#closed) throw closed('the store')
  }

  async #write<Result>(key: string, write: () => Promise<Result>): Promise<Result> {
    this.#admit()
    if (this.store.fetch) return write()
    try {
      return await this.#order.write(key, write)
    } finally {
      // Callers from now on must not share a load that began before.
      if (!this.#closed) await Promise.all([this.#loads?.delete(key), this.#lifetimes?.delete(key)])
    }
  }

  async #refreshIfDue(key: string, loader: Loader, settings: Settings): Promise<void> {
    this.#admit()
    this.#lifetimes ??= createCache<true>({ maxEntries: MAX_KNOWN_LIFETIMES }).on('warning', this.#onError)
    const { refreshAhead, timeout } = settings
    const loadMark = async () => {
      const leftMs = await this.store.ttl?.(key)
      if (leftMs === undefined) return undefined
      if (leftMs === null || leftMs > refreshAhead) return withOptions(true as const, { ttl: leftMs })
      try {
        await this.#load(key, loader, settings, false)
        return undefined
      } catch (error) {
        this.#onError(error)
        return withOptions(true as const, { ttl: refreshAhead + Math.min(BACKOFF_MS, leftMs / 2) })
      }
    }
    await this.#lifetimes.fetch(key, loadMark, { refreshAhead, timeout })
  }

  async #load(key: string, loader: Loader, settings: Settings, missed: boolean): Promise<unknown> {
    this.#admit()
    this.#loads ??= createCache<never>()
    const loads = this.#loads
    const load = async (fill: Fill) => {
      const found = await this.store.get(key)
      // Another load has ended since the miss.
      if (missed && found !== undefined) return copier(found)
      // A delete came before the refresh.
      if (!missed && found === undefined) return undefined
      return this.#keep(key, await loader(key), settings, fill, !missed)
    }
    // A loader that outlasts its timeout runs on, and its result is stored unless the key was written meanwhile.
    const guardedLoad = async () => {
      const fill = this.#order.beginFill(key)
      const timer = setTimeout(fill.end, Math.max(MAX_LATE_MS, settings.timeout ?? 0)).unref()
      try {
        return skip(await load(fill))
      } finally {
        clearTimeout(timer)
        fill.end()
      }
    }
    for (;;) {
      const outcome = await loads.fetch<never, Outcome | undefined>(key, guardedLoad, {
        timeout: settings.timeout,
      })
      // A miss that shared a refresh which was called off still needs its value.
      if (outcome || !missed) return outcome?.()
    }
  }

  async #keep(
    key: string,
    result: unknown,
    settings: Settings,
    fill: Fill,
    isRefresh: boolean,
  ): Promise<Outcome> {
    const { value, skipped, options } = unwrapLoaded(result)
    if (skipped) return () => value
    const over = check.isOver(options?.ttl)
    const ttl = lifetime(over ? { ...options, ttl: undefined } : options, settings.ttl)
    if (value === undefined || over) {
      // The origin no longer vouches for the value that this was to replace.
      if (isRefresh) await this.#commit(key, fill, () => this.store.delete(key))
      return () => value
    }
    const outcome = copier(value)
    await this.#commit(key, fill, () => this.store.set(key, outcome() as Value, { ttl }))
    return outcome
  }

  async #commit(key: string, fill: Fill, write: () => Promise<unknown>): Promise<void> {
    // As with a table, the caller has its value whether or not the store can take it.
    await fill.commit(write).catch(this.#onError)
    if (!this.#closed) await this.#lifetimes?.delete(key)
  }
}
