import { key as compoundKey, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { answer } from '../plug-ins/callbacks.ts'
import { digest } from '../plug-ins/keys.ts'
import { type Window, Windows } from '../plug-ins/windows.ts'

export interface RateLimitStoreOptions {
  /** Apps that share a table need different names, or they share their counts. Default: `rate-limit`. */
  name?: string | undefined
}

interface Hits {
  current: number
  ttl: number
}

type Callback = (error: Error | null, hits?: Hits) => void

/** What @fastify/rate-limit asks of a store. */
export interface RateLimitStore {
  incr(key: string, callback: Callback, timeWindow: number, max: number): void
  read(key: string, callback: Callback): void
  decr(key: string, callback: Callback): void
  child(settings: object): RateLimitStore
}

/** The plug-in's settings, or those of one route. */
interface Settings {
  max?: unknown
  timeWindow?: unknown
  groupId?: string
  continueExceeding?: boolean
  exponentialBackoff?: boolean
  routeInfo?: { method?: string | string[]; url?: string }
}

const parse = check.optionsParser('rateLimitStore', { name: check.withDefault(check.text, 'rate-limit') })

const windowLength = check.rule<number>(
  'milliseconds, or text such as "1 minute"',
  (value) => typeof value === 'number' && value >= 0,
)

/** A store for @fastify/rate-limit, which wants a class. A client's window begins with its first request. */
export function rateLimitStore(
  table: Table,
  options?: RateLimitStoreOptions,
): new (
  settings: object,
) => RateLimitStore {
  const name = compoundKey(parse(options).name)
  const global = new Windows(table, name + compoundKey('global'))

  return class CoveyRateLimitStore implements RateLimitStore {
    readonly #settings: Settings
    readonly #windows: Windows

    constructor(settings: Settings = {}, windows: Windows = global) {
      this.#settings = settings
      this.#windows = windows
    }

    incr(key: string, callback: Callback, timeWindow: number, max: number): void {
      answer(callback, async () => {
        if (windowLength(timeWindow, 'timeWindow') === 0) return { current: 1, ttl: 0 }
        const window = await this.#windows.add(key, 1, timeWindow)
        const leftMs = penaltyMs(this.#settings, window.count - max, timeWindow)
        if (leftMs === undefined) return hitsOf(window)
        await this.#windows.extend(key, leftMs)
        return hitsOf({ count: window.count, leftMs })
      })
    }

    read(key: string, callback: Callback): void {
      answer(callback, async () => hitsOf(await this.#windows.get(key)))
    }

    decr(key: string, callback: Callback): void {
      answer(callback, async () => {
        await this.#windows.refund(key)
        return hitsOf(await this.#windows.get(key))
      })
    }

    child(settings: Settings): RateLimitStore {
      return new CoveyRateLimitStore(settings, new Windows(table, name + scopeOf(settings)))
    }
  }
}

/** Names a limiter alike in every process, whatever the order in which each made its limiters. */
function scopeOf({ groupId, routeInfo, max, timeWindow }: Settings): string {
  if (groupId) return compoundKey('group', groupId)
  if (routeInfo?.url !== undefined) return compoundKey('route', String(routeInfo.method), routeInfo.url)
  // `rateLimit()` and `createRateLimit()` make limiters that belong to no route.
  return compoundKey('limit', ...[max, timeWindow].map(nameOf))
}

/** A function's source is all of it that is alike in every process. */
function nameOf(setting: unknown): number | string {
  return typeof setting === 'number' ? setting : digest(String(setting)).slice(0, 12)
}

/** The new length of a window whose limit is exceeded by `excess`, if the settings give it one. */
function penaltyMs(settings: Settings, excess: number, windowMs: number): number | undefined {
  if (!(excess > 0)) return undefined
  if (settings.continueExceeding) return windowMs
  return settings.exponentialBackoff ? windowMs * 2 ** (excess - 1) : undefined
}

function hitsOf(window: Window | undefined): Hits {
  if (!window) return { current: 0, ttl: 0 }
  return {
    current: window.count,
    ttl: Math.min(window.leftMs ?? Number.POSITIVE_INFINITY, Number.MAX_SAFE_INTEGER),
  }
}
