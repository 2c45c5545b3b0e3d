import type { Table } from '@covey/node'
import { check } from '@covey/node/internal'
import type { RateLimiterLike, RateLimiterRes, RateLimiterStoreAbstract } from 'rate-limiter-flexible'
// The package's index lacks the base class, and loads the code of every other database.
// @ts-expect-error: the file has no types
import UntypedResult from 'rate-limiter-flexible/lib/RateLimiterRes.js'
// @ts-expect-error: the file has no types
import UntypedBase from 'rate-limiter-flexible/lib/RateLimiterStoreAbstract.js'
import { keyText } from './plug-ins/keys.ts'
import { type Window, Windows } from './plug-ins/windows.ts'

/** All but `table` are rate-limiter-flexible's own. Durations are in seconds, unless their names say otherwise. */
export interface RateLimiterCoveyOptions {
  table: Table
  points: number
  /** Zero never expires. */
  duration: number
  /** Limiters that share a table need different ones, or they share their counts. Default: `rlflx`. */
  keyPrefix?: string | undefined
  blockDuration?: number | undefined
  blockOnConsumed?: number | undefined
  inMemoryBlockOnConsumed?: number | undefined
  inMemoryBlockDuration?: number | undefined
  execEvenly?: boolean | undefined
  execEvenlyMinDelayMs?: number | undefined
  /** Answers while the table fails. */
  insuranceLimiter?: RateLimiterLike | undefined
}

const Base: new (options: object) => RateLimiterStoreAbstract = UntypedBase
const Result: typeof RateLimiterRes = UntypedResult

const points = check.rule<number>('a finite number', Number.isFinite)
const duration = check.rule<number>('zero or more seconds', (ms) => (ms as number) >= 0)

/** A limiter of rate-limiter-flexible that counts in a table. The base class calls the methods that begin with `_`. */
export class RateLimiterCovey extends Base {
  readonly #windows: Windows

  constructor(options: RateLimiterCoveyOptions) {
    const windows = new Windows(options?.table, '')
    super(options)
    this.#windows = windows
  }

  override getKey(key: string | number): string {
    return super.getKey(keyText(key ?? String(key)))
  }

  protected async _upsert(
    key: string,
    given: unknown,
    durationMs: number,
    overwrite = false,
  ): Promise<unknown> {
    // The Redis limiter takes points as text too.
    const count = points(typeof given === 'string' ? Number(given) : given, 'points')
    const windowMs = duration(durationMs, 'the duration') || Number.POSITIVE_INFINITY
    return overwrite ? this.#windows.set(key, count, windowMs) : this.#windows.add(key, count, windowMs)
  }

  protected _get(key: string): Promise<unknown> {
    return this.#windows.get(key)
  }

  protected _delete(key: string): Promise<boolean> {
    return this.#windows.delete(key)
  }

  protected _getRateLimiterRes(_key: string, added: number, window: unknown): RateLimiterRes {
    const { count, leftMs } = window as Window
    return new Result(Math.max(this.points - count, 0), leftMs ?? -1, count, count === Number(added))
  }
}
