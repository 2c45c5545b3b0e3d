import { performance } from 'node:perf_hooks'
import type { Duration, Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { checkStore, copyOf, errorListener, ignore, lifetime, textOf } from '../checks.ts'
import type { ClosableStore, ErrorListener, GivenStore, Store, TtlOptions } from '../store.ts'
import { WriteOrder } from './write-order.ts'

export interface LayeredOptions {
  /** The longest that a copy lives in any layer but the last, which bounds how stale it can be. */
  maxTtl?: Duration | undefined
  onError?: ErrorListener | undefined
}

const parse = check.optionsParser('layered', {
  maxTtl: check.withDefault(check.parseTtl, null),
  onError: check.withDefault(errorListener, ignore),
})

/** Reads from the first layer that has the key, and copies it to those before. Writes go to all. */
export function layered<Value>(
  stores: readonly GivenStore<Value>[],
  options?: LayeredOptions,
): ClosableStore<Value, Key> {
  const layers = check.listOf((store, name) => checkStore(store as Store<Value>, name))(stores, 'layers')
  if (layers.length === 0) throw check.invalidOption('the number of layers', 'one or more', 0)
  const { maxTtl, onError } = parse(options)
  if (maxTtl === null && layers.slice(1).some((layer) => !layer.ttl))
    throw check.invalidOption('maxTtl', 'given when a layer after the first has no ttl method', undefined)
  return new Layered(layers, maxTtl ?? Number.POSITIVE_INFINITY, onError)
}

class Layered<Value> implements ClosableStore<Value, Key> {
  readonly ttl: Store<Value, Key>['ttl']
  readonly #layers: readonly Store<Value>[]
  readonly #last: Store<Value>
  readonly #maxTtlMs: number
  readonly #onError: ErrorListener
  readonly #order = new WriteOrder()

  constructor(layers: readonly Store<Value>[], maxTtlMs: number, onError: ErrorListener) {
    this.#layers = layers
    this.#last = layers.at(-1) as Store<Value>
    this.#maxTtlMs = maxTtlMs
    this.#onError = onError
    const leftMs = this.#last.ttl?.bind(this.#last)
    this.ttl = leftMs && (async (key) => leftMs(textOf(key)))
  }

  async get(given: Key): Promise<Value | undefined> {
    const key = textOf(given)
    const fill = this.#order.beginFill(key)
    try {
      for (const [depth, layer] of this.#layers.entries()) {
        const value = await layer.get(key)
        if (value === undefined) continue
        const backfill = async () => this.#copy(key, value, depth, await this.#endIn(layer, key))
        if (depth > 0) await fill.commit(backfill).catch(this.#onError)
        return value
      }
      return undefined
    } finally {
      fill.end()
    }
  }

  async set(given: Key, value: Value, options?: TtlOptions): Promise<void> {
    const key = textOf(given)
    const ttl = lifetime(options, undefined)
    // The layers are written later, while the caller may change the object.
    const copy = copyOf(value)
    const depth = this.#layers.length - 1
    await this.#order.write(key, async () => {
      const startMs = performance.now()
      try {
        await this.#last.set(key, copy, { ttl })
      } catch (error) {
        // It may have taken the value all the same, which older copies must not hide.
        await this.#remove(key, depth).catch(this.#onError)
        throw error
      }
      try {
        const endMs =
          ttl === undefined ? await this.#endIn(this.#last, key) : startMs + (ttl ?? Number.POSITIVE_INFINITY)
        await this.#copy(key, copy, depth, endMs)
      } catch (error) {
        // The write stands, if the older copies can be removed.
        await this.#remove(key, depth)
        this.#onError(error)
      }
    })
  }

  async delete(given: Key): Promise<boolean> {
    const key = textOf(given)
    return this.#order.write(key, () => this.#remove(key, this.#layers.length))
  }

  async close(): Promise<void> {
    await this.#order.idle()
    await Promise.all(this.#layers.map((layer) => layer.close?.()))
  }

  /** Counted from before the question, so that a slow answer does not lengthen the life of a copy. */
  async #endIn(layer: Store<Value>, key: string): Promise<number> {
    const askedMs = performance.now()
    const leftMs = layer.ttl ? await layer.ttl(key) : null
    return leftMs === null ? Number.POSITIVE_INFINITY : askedMs + (leftMs ?? 0)
  }

  /** Deepest first, like every change here, so that no layer is refilled from one that is yet to change. */
  async #copy(key: string, value: Value, depth: number, endMs: number): Promise<void> {
    for (const layer of this.#layers.slice(0, depth).reverse()) {
      const ttl = Math.min(Math.floor(endMs - performance.now()), this.#maxTtlMs)
      if (ttl <= 0) await layer.delete(key)
      else await layer.set(key, value, Number.isFinite(ttl) ? { ttl } : undefined)
    }
  }

  async #remove(key: string, depth: number): Promise<boolean> {
    const failures: unknown[] = []
    let existed = false
    for (const layer of this.#layers.slice(0, depth).reverse()) {
      try {
        existed = (await layer.delete(key)) || existed
      } catch (error) {
        failures.push(error)
      }
    }
    if (failures.length > 0) throw failures[0]
    return existed
  }
}
