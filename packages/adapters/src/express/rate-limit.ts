import { CoveyError, key as compoundKey, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { type Window, Windows } from '../plug-ins/windows.ts'

export interface RateLimitStoreOptions {
  /** Limiters that share a table need different names, or they share their counts. Default: `rate-limit`. */
  name?: string | undefined
}

interface Hits {
  totalHits: number
  resetTime: Date | undefined
}

/** What express-rate-limit asks of a store. */
export interface RateLimitStore {
  readonly prefix: string
  init(options: { windowMs: number }): void
  get(key: string): Promise<Hits | undefined>
  increment(key: string): Promise<Hits>
  decrement(key: string): Promise<void>
  resetKey(key: string): Promise<void>
  resetAll(): Promise<void>
}

const parse = check.optionsParser('rateLimitStore', { name: check.withDefault(check.text, 'rate-limit') })

/** A store for express-rate-limit. A client's window begins with its first request. */
export function rateLimitStore(table: Table, options?: RateLimitStoreOptions): RateLimitStore {
  const prefix = compoundKey(parse(options).name)
  const windows = new Windows(table, prefix)
  let limiter: { windowMs: number } | undefined

  return {
    prefix,
    init({ windowMs }) {
      limiter = { windowMs }
    },
    async get(key) {
      const window = await windows.get(key)
      return window && hitsOf(window)
    },
    async increment(key) {
      if (!limiter) throw new CoveyError('INVALID_OPTION', 'pass the store to rateLimit() first')
      const windowMs = check.parseTtl(limiter.windowMs, 'windowMs') ?? Number.POSITIVE_INFINITY
      return hitsOf(await windows.add(key, 1, windowMs))
    },
    decrement: (key) => windows.refund(key),
    async resetKey(key) {
      await windows.delete(key)
    },
    resetAll: () => windows.clear(),
  }
}

function hitsOf({ count, leftMs }: Window): Hits {
  return { totalHits: count, resetTime: leftMs === null ? undefined : new Date(Date.now() + leftMs) }
}
