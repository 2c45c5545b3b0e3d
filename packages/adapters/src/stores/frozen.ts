import { performance } from 'node:perf_hooks'
import { CoveyError, type Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { copyOf, lifetime, textOf } from '../checks.ts'
import type { TimedStore, TtlOptions } from '../store.ts'

/** More than the one entry that a write can add, so expired entries cannot pile up. */
const SWEPT_PER_WRITE = 3

export interface FrozenStore<Value = unknown> extends TimedStore<Value, Key> {
  /** `get`, without the promise. */
  peek(key: Key): Value | undefined
}

const parse = check.optionsParser('frozenStore', { ttl: check.withDefault(check.parseTtl, null) })

/** For data that is read far more than written: `set` copies and freezes, and every `get` gives that object. */
export function frozenStore<Value = unknown>(options?: TtlOptions): FrozenStore<Value> {
  const defaults = parse(options)
  const entries = new Map<string, { value: Value; endMs: number | null }>()
  let hand = entries.keys()

  function live(given: Key) {
    const key = textOf(given)
    const entry = entries.get(key)
    if (!entry || entry.endMs === null || entry.endMs > performance.now()) return entry
    entries.delete(key)
    return undefined
  }

  function sweep(): void {
    for (let step = 0; step < SWEPT_PER_WRITE; step++) {
      const next = hand.next()
      if (next.done) hand = entries.keys()
      else live(next.value)
    }
  }

  return {
    peek: (key) => live(key)?.value,
    get: async (key) => live(key)?.value,
    async set(key, value, given) {
      const ttl = lifetime(given, defaults.ttl)
      const frozen = freeze(copyOf(value)) as Value
      entries.set(textOf(key), { value: frozen, endMs: ttl === null ? null : performance.now() + ttl })
      sweep()
    },
    delete: async (key) => live(key) !== undefined && entries.delete(textOf(key)),
    async ttl(key) {
      const endMs = live(key)?.endMs
      return typeof endMs === 'number' ? Math.max(1, Math.floor(endMs - performance.now())) : endMs
    },
  }
}

function freeze(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (!Array.isArray(value) && !check.isRecord(value)) {
    const kind = value.constructor.name
    throw new CoveyError('INVALID_VALUE', `cannot freeze a ${kind}: use plain objects, arrays and primitives`)
  }
  for (const item of Object.values(value)) freeze(item)
  return Object.freeze(value)
}
