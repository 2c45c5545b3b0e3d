import { types } from 'node:util'
import { CoveyError, type Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { lifetime, textOf } from '../checks.ts'
import type { TimedStore, TtlOptions } from '../store.ts'
import { CounterSlots, sharedNowMs } from './counter-slots.ts'

const DEFAULT_CAPACITY = 4096
const MAX_CAPACITY = 2 ** 24

export interface CounterStoreOptions extends TtlOptions {
  /** Room for this many live counters, at 64 bytes each. Default: 4,096. */
  capacity?: number | undefined
  /** The `buffer` of a counter store in another thread, whose counters this one then shares. */
  buffer?: SharedArrayBuffer | undefined
}

export interface CounterOptions extends TtlOptions {
  /** What a missing key counts as. Default: 0. */
  initial?: number | undefined
}

export interface CounterStore extends TimedStore<number, Key> {
  /** Pass it to a worker, in `workerData` or a message. */
  readonly buffer: SharedArrayBuffer
  /** Atomic across threads. `initial` and `ttl` apply only when the key is created. */
  incr(key: Key, by?: number, options?: CounterOptions): Promise<number>
  decr(key: Key, by?: number, options?: CounterOptions): Promise<number>
}

const parse = check.optionsParser('counterStore', {
  ttl: check.withDefault(check.parseTtl, null),
  capacity: check.optional(check.integer(1, MAX_CAPACITY)),
  buffer: check.optional(
    check.rule<SharedArrayBuffer>(
      'the buffer of a counter store',
      (value) => types.isSharedArrayBuffer(value) && CounterSlots.fits(value),
    ),
  ),
})

const parseCounter = check.optionsParser('counter', {
  ttl: check.optional(check.parseTtl),
  initial: check.withDefault(finite, 0),
})

/** Numbers in shared memory, which worker threads count on together. */
export function counterStore(options?: CounterStoreOptions): CounterStore {
  const settings = parse(options)
  if (settings.buffer && settings.capacity !== undefined)
    throw new CoveyError('INVALID_OPTION', 'capacity cannot be given with buffer, which has its own')
  const buffer = settings.buffer ?? CounterSlots.allocate(settings.capacity ?? DEFAULT_CAPACITY)
  const slots = new CounterSlots(buffer)

  function add(key: Key, by: number, given: CounterOptions | undefined): Promise<number> {
    const { initial, ttl = settings.ttl } = parseCounter(given)
    return slots.with(textOf(key), (counter = { value: initial, endMs: endOf(ttl) }, replace) => {
      const value = counter.value + by
      if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
        throw new CoveyError('TOO_LARGE', 'a shared counter cannot count beyond Number.MAX_SAFE_INTEGER')
      replace({ value, endMs: counter.endMs })
      return value
    })
  }

  return {
    buffer,
    get: async (key) => slots.with(textOf(key), (counter) => counter?.value),
    async set(key, value, given) {
      const next = { value: finite(value, 'the value'), endMs: endOf(lifetime(given, settings.ttl)) }
      await slots.with(textOf(key), (_, replace) => replace(next))
    },
    delete: async (key) =>
      slots.with(textOf(key), (counter, replace) => {
        replace(undefined)
        return counter !== undefined
      }),
    async ttl(key) {
      const endMs = await slots.with(textOf(key), (counter) => counter?.endMs)
      if (endMs === undefined) return undefined
      return Number.isFinite(endMs) ? Math.max(1, Math.floor(endMs - sharedNowMs())) : null
    },
    incr: async (key, by = 1, given = undefined) => add(key, finite(by, 'by'), given),
    decr: async (key, by = 1, given = undefined) => add(key, -finite(by, 'by'), given),
  }
}

function endOf(ttlMs: number | null): number {
  return sharedNowMs() + (ttlMs ?? Number.POSITIVE_INFINITY)
}

function finite(value: unknown, name: string): number {
  if (Number.isFinite(value)) return value as number
  throw new CoveyError('NOT_A_NUMBER', `${name} must be a finite number`)
}
