import { skip, type Table } from '@covey/node'
import { withMethods } from '../checks.ts'
import { digest, keyText } from './keys.ts'
import { toTtl } from './lifetimes.ts'
import { clearPrefix } from './prefix.ts'

const MAX_KEY_BYTES = 4096

export interface Window {
  readonly count: number
  /** `null` if the window never ends. */
  readonly leftMs: number | null
}

/** A limiter's counters: one for each client, which expires at the end of its window. */
export class Windows {
  readonly #table: Table
  readonly #prefix: string

  constructor(table: Table, prefix: string) {
    this.#table = withMethods(table, 'the table', 'a Covey table', ['incr', 'getAndUpdate'])
    this.#prefix = prefix
  }

  /** Atomic. Opens a window of `windowMs` if the client has none. */
  async add(client: unknown, points: number, windowMs: number): Promise<Window> {
    const key = this.#keyOf(client)
    return this.#window(key, await this.#table.incr(key, points, { ttl: toTtl(windowMs) }))
  }

  async get(client: unknown): Promise<Window | undefined> {
    const key = this.#keyOf(client)
    const count = await this.#table.get(key)
    return count === undefined ? undefined : this.#window(key, count)
  }

  /** Takes back one hit, but never below zero. */
  async refund(client: unknown): Promise<void> {
    // `decr` would start a counter at -1, with no expiry, if the window has ended meanwhile.
    await this.#table.getAndUpdate(this.#keyOf(client), (count) =>
      Number(count) > 0 ? Number(count) - 1 : skip(),
    )
  }

  async set(client: unknown, count: number, windowMs: number): Promise<void> {
    await this.#table.set(this.#keyOf(client), count, { ttl: toTtl(windowMs) })
  }

  /** Keeps the count, and ends its window `leftMs` from now. */
  async extend(client: unknown, leftMs: number): Promise<void> {
    const [key, ttl] = [this.#keyOf(client), toTtl(leftMs)]
    await (ttl === null ? this.#table.persist(key) : this.#table.expire(key, ttl))
  }

  async delete(client: unknown): Promise<boolean> {
    return this.#table.delete(this.#keyOf(client))
  }

  clear(): Promise<void> {
    return clearPrefix(this.#table, this.#prefix)
  }

  /** Only the count decides who passes, so the time left may come from a second step. */
  async #window(key: string, count: unknown): Promise<Window> {
    const leftMs = await this.#table.ttl(key)
    return { count: Number(count), leftMs: leftMs === undefined ? 0 : leftMs }
  }

  #keyOf(client: unknown): string {
    // Requests that have no key share one count, as in the limiters' own stores.
    const key = this.#prefix + keyText(client ?? String(client))
    // A client may choose its key, such as a token. A long one must not fail, or it would go uncounted.
    return Buffer.byteLength(key) > MAX_KEY_BYTES ? `${this.#prefix}#${digest(key)}` : key
  }
}
