import { CoveyError, key as compoundKey, skip, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { withMethods } from '../checks.ts'
import { keyText } from './keys.ts'
import { toTtl } from './lifetimes.ts'
import { clearPrefix } from './prefix.ts'
import type { SessionStoreOptions } from './session-options.ts'

const DAY_MS = 86_400_000

export interface Cookie {
  expires?: Date | string | null | undefined
  originalMaxAge?: number | null | undefined
}

export interface Session {
  cookie?: Cookie | undefined
}

const parse = check.optionsParser('sessionStore', {
  name: check.withDefault(check.text, 'session'),
  ttl: check.withDefault(check.parseTtl, DAY_MS),
})

/**
 * Sessions in a table, as JSON, since apps put objects with `toJSON` in them. Only `create` can make an entry, so a
 * request that began before a logout and ends after it cannot undo it.
 */
export class Sessions {
  readonly #table: Table
  readonly #prefix: string
  readonly #ttlMs: number | null

  constructor(table: Table, options: SessionStoreOptions | undefined) {
    this.#table = withMethods(table, 'the table', 'a Covey table', ['delete', 'update', 'expire'])
    const { name, ttl } = parse(options)
    this.#prefix = compoundKey(name)
    this.#ttlMs = ttl
  }

  async get(id: string): Promise<Session | null> {
    return JSON.parse(((await this.#table.get(this.#keyOf(id))) as string | undefined) ?? 'null')
  }

  async leftMs(id: string): Promise<number | null | undefined> {
    return this.#table.ttl(this.#keyOf(id))
  }

  async create(id: string, session: Session): Promise<void> {
    const [key, ttl] = [this.#keyOf(id), this.#lifetimeMs(session)]
    if (ttl !== null && ttl <= 0) await this.#table.delete(key)
    else await this.#table.set(key, JSON.stringify(session), { ttl })
  }

  /** Keeps the entry's expiry. */
  async update(id: string, session: Session): Promise<void> {
    await this.#table.update(this.#keyOf(id), JSON.stringify(session))
  }

  /** Keeps the entry's expiry, and the rest of the session as other requests have left it. */
  async updateCookie(id: string, { cookie }: Session): Promise<void> {
    await this.#table.getAndUpdate(this.#keyOf(id), (json) =>
      json === undefined ? skip() : JSON.stringify({ ...JSON.parse(json as string), cookie }),
    )
  }

  /** Gives the entry the lifetime of the session's cookie. */
  async renew(id: string, session: Session): Promise<void> {
    const [key, ttl] = [this.#keyOf(id), this.#lifetimeMs(session)]
    await (ttl === null ? this.#table.persist(key) : this.#table.expire(key, ttl))
  }

  async destroy(id: string): Promise<void> {
    await this.#table.delete(this.#keyOf(id))
  }

  async *entries(): AsyncGenerator<[string, Session]> {
    for await (const [key, json] of this.#table.entries({ prefix: this.#prefix }))
      yield [key.slice(this.#prefix.length), JSON.parse(json as string)]
  }

  async count(): Promise<number> {
    let count = 0
    for await (const _ of this.#table.keys({ prefix: this.#prefix })) count++
    return count
  }

  clear(): Promise<void> {
    return clearPrefix(this.#table, this.#prefix)
  }

  #keyOf(id: unknown): string {
    return this.#prefix + keyText(id)
  }

  #lifetimeMs({ cookie }: Session): number | null {
    if (!cookie?.expires) return this.#ttlMs
    const leftMs = new Date(cookie.expires).getTime() - Date.now()
    if (!Number.isNaN(leftMs)) return toTtl(leftMs)
    throw new CoveyError(
      'INVALID_VALUE',
      "the session's cookie has an expiry that is no date: check its maxAge",
    )
  }
}
