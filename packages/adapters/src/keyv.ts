import { CoveyError, key as compoundKey, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { withMethods } from './checks.ts'

/** A table as a storage adapter for Keyv 5. Give each Keyv instance one of its own; they may share the table. */
export class KeyvCovey {
  /** Keyv offers `iterator` only if the dialect or the URL names a database that it knows. */
  readonly opts: Record<string, unknown> = { dialect: 'covey', url: 'covey:iterates-like-redis' }
  readonly #table: Table
  /** Of each Keyv instance that was given this adapter. */
  readonly #namespaces: (string | undefined)[] = []
  #instances = 0

  constructor(table: Table) {
    this.#table = withMethods(table, 'the table', 'a Covey table', ['getMany', 'invalidateTags'])
  }

  get namespace(): string | undefined {
    return this.#namespaces.at(-1)
  }

  set namespace(namespace: string | undefined) {
    this.#namespaces[Math.max(0, this.#instances - 1)] = namespace
  }

  /** Failures reject, so there are no events. Keyv subscribes once, before it sets its namespace. */
  on(_event: string, _listener: (...args: never[]) => void): this {
    this.#instances = this.#namespaces.length + 1
    return this
  }

  async get<Value>(key: string): Promise<Value | undefined> {
    return this.#table.get(this.#prefix + key) as Promise<Value | undefined>
  }

  async getMany<Value>(keys: string[]): Promise<(Value | undefined)[]> {
    return this.#table.getMany(this.#stored(keys)) as Promise<(Value | undefined)[]>
  }

  async has(key: string): Promise<boolean> {
    return this.#table.has(this.#prefix + key)
  }

  /** Without a `ttl`, the table's applies. */
  async set(key: string, value: unknown, ttl?: number): Promise<void> {
    const prefix = this.#prefix
    if (typeof ttl === 'number' && ttl < 0) await this.#table.delete(prefix + key)
    else await this.#table.set(prefix + key, value, { ttl: lifetimeOf(ttl), tags: [prefix] })
  }

  async delete(key: string): Promise<boolean> {
    return this.#table.delete(this.#prefix + key)
  }

  /** Resolves to whether every key existed. */
  async deleteMany(keys: string[]): Promise<boolean> {
    return (await this.#table.deleteMany(this.#stored(keys))) === new Set(keys).size
  }

  /** Clears this namespace alone. */
  async clear(): Promise<void> {
    if (new Set(this.#namespaces).size > 1) {
      throw new CoveyError(
        'INVALID_OPTION',
        'cannot tell which namespace to clear: give each Keyv instance a KeyvCovey of its own',
      )
    }
    await this.#table.invalidateTags([this.#prefix])
  }

  async *iterator<Value>(namespace?: string): AsyncGenerator<[string, Awaited<Value>], void> {
    const prefix = prefixOf(namespace ?? this.namespace)
    for await (const [key, value] of this.#table.entries({ prefix }))
      yield [key.slice(prefix.length), value as Awaited<Value>]
  }

  get #prefix(): string {
    return prefixOf(this.namespace)
  }

  #stored(keys: string[]): string[] {
    check.listLength(keys.length, 'keys')
    const prefix = this.#prefix
    return keys.map((key) => prefix + key)
  }
}

/** Keyv's own prefix will not do: it can be turned off, and `a:` begins the keys of `a:b` too. */
function prefixOf(namespace: string | undefined): string {
  return compoundKey(namespace ?? null)
}

function lifetimeOf(ttl: number | undefined): number | null | undefined {
  return ttl === Number.POSITIVE_INFINITY ? null : ttl || undefined
}
