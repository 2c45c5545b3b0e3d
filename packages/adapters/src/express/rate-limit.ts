import { CoveyError, key as compoundKey, skip, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { withMethods } from '../checks.ts'
import { clearPrefix } from './prefix.ts'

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
  withMethods(table, 'the table', 'a Covey table', ['incr', 'getAndUpdate'])
  const prefix = compoundKey(parse(options).name)
  let windowMs: number | undefined

  async function hitsOf(key: string, count: unknown): Promise<Hits> {
    const leftMs = await table.ttl(prefix + key)
    return { totalHits: Number(count), resetTime: new Date(Date.now() + (leftMs ?? 0)) }
  }

  return {
    prefix,
    init(limiter) {
      windowMs = limiter.windowMs
    },
    async get(key) {
      const count = await table.get(prefix + key)
      return count === undefined ? undefined : hitsOf(key, count)
    },
    async increment(key) {
      if (windowMs === undefined)
        throw new CoveyError('INVALID_OPTION', 'pass the store to rateLimit() first')
      return hitsOf(key, await table.incr(prefix + key, 1, { ttl: windowMs }))
    },
    async decrement(key) {
      // `decr` would start a counter at -1, with no expiry, if the window has ended meanwhile.
      await table.getAndUpdate(prefix + key, (count) => (Number(count) > 0 ? Number(count) - 1 : skip()))
    },
    async resetKey(key) {
      await table.delete(prefix + key)
    },
    resetAll: () => clearPrefix(table, prefix),
  }
}
