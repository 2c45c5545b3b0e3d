import { key as compoundKey, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { withMethods } from './checks.ts'
import { Namespaces } from './keyv/namespaces.ts'
import { digest, keyText } from './plug-ins/keys.ts'
import { toTtl } from './plug-ins/lifetimes.ts'

const MAX_TAG_CHARACTERS = 255

// biome-ignore lint/suspicious/noExplicitAny: Keyv 5 and 6 want types that exclude each other
type ByRelease = any

interface Entry {
  key: string
  value: unknown
  ttl?: number | undefined
}

/** A table as a storage adapter for Keyv 5 or 6. Give each Keyv instance one of its own; they may share the table. */
export class KeyvCovey {
  /** Keyv 5 offers `iterator` only if the dialect or the URL names a database that it knows. */
  readonly opts: Record<string, unknown> = { dialect: 'covey', url: 'covey:iterates-like-redis' }
  readonly #table: Table
  readonly #namespaces = new Namespaces()

  constructor(table: Table) {
    this.#table = withMethods(table, 'the table', 'a Covey table', ['getMany', 'invalidateTags'])
  }

  /** None if there are several, or Keyv 5 would filter every instance's iterator by the latest. */
  get namespace(): string | undefined {
    return this.#namespaces.areSeveral ? undefined : this.#namespaces.latest
  }

  set namespace(namespace: string | undefined) {
    this.#namespaces.set(namespace)
  }

  /** Tells Keyv 6 to give lifetimes, as Keyv 5 does, and not times of expiry. */
  get capabilities(): { expires: false } {
    this.#namespaces.noteCapabilities()
    return { expires: false }
  }

  /** Failures reject, so there are no events. */
  on(_event: string, _listener: (...args: never[]) => void): this {
    this.#namespaces.noteOn()
    return this
  }

  async get<Value>(key: string): Promise<Value | undefined> {
    return this.#table.get(this.#stored(key)) as Promise<Value | undefined>
  }

  async getMany<Value>(keys: string[]): Promise<(Value | undefined)[]> {
    return this.#table.getMany(this.#allStored(keys)) as Promise<(Value | undefined)[]>
  }

  async has(key: string): Promise<boolean> {
    return this.#table.has(this.#stored(key))
  }

  async hasMany(keys: string[]): Promise<boolean[]> {
    return Promise.all(this.#allStored(keys).map((key) => this.#table.has(key)))
  }

  /** Without a `ttl`, the table's applies. */
  async set(key: string, value: unknown, ttl?: number): Promise<void> {
    const stored = this.#stored(key)
    const tags = [tagOf(this.#namespaces.of(keyText(key)))]
    if (typeof ttl === 'number' && ttl < 0) await this.#table.delete(stored)
    else await this.#table.set(stored, value, { ttl: lifetimeOf(ttl), tags })
  }

  /** Keyv 6 leaves namespaces only to an adapter that has this. With it, Keyv 5 would skip its hooks for `set`. */
  get setMany(): ByRelease {
    return this.#namespaces.hasKeyv6 ? this.#setMany : undefined
  }

  async delete(key: string): Promise<boolean> {
    return this.#table.delete(this.#stored(key))
  }

  /** Resolves to whether every key existed, or for Keyv 6, to whether each did. */
  async deleteMany(keys: string[]): Promise<ByRelease> {
    const stored = this.#allStored(keys)
    if (this.#namespaces.hasKeyv6) return Promise.all(stored.map((key) => this.#table.delete(key)))
    return (await this.#table.deleteMany(stored)) === new Set(stored).size
  }

  /** Clears this namespace alone. */
  async clear(): Promise<void> {
    await this.#table.invalidateTags([tagOf(this.#namespaces.toClear())])
  }

  /** Each Keyv 5 instance takes this just after it has set its namespace, which the function then remembers. */
  get iterator(): <Value>(namespace?: string) => AsyncGenerator<[string, Awaited<Value>], void> {
    const taken = this.#namespaces.latest
    return (namespace) => this.#entries(namespace ?? (this.#namespaces.areSeveral ? taken : this.namespace))
  }

  async *#entries<Value>(namespace: string | undefined): AsyncGenerator<[string, Awaited<Value>], void> {
    const prefix = prefixOf(namespace)
    for await (const [key, value] of this.#table.entries({ prefix }))
      yield [key.slice(prefix.length), value as Awaited<Value>]
  }

  readonly #setMany = async (entries: Entry[]): Promise<void> => {
    check.listLength(entries.length, 'entries')
    await Promise.all(entries.map(({ key, value, ttl }) => this.set(key, value, ttl)))
  }

  #stored(key: unknown): string {
    const text = keyText(key)
    return prefixOf(this.#namespaces.of(text)) + text
  }

  #allStored(keys: string[]): string[] {
    check.listLength(keys.length, 'keys')
    return keys.map((key) => this.#stored(key))
  }
}

/** Keyv 5's own prefix will not do: it can be turned off, and `a:` begins the keys of `a:b` too. */
function prefixOf(namespace: string | undefined): string {
  return compoundKey(namespace ?? null)
}

/** On every entry of the namespace. */
function tagOf(namespace: string | undefined): string {
  const prefix = prefixOf(namespace)
  return prefix.length <= MAX_TAG_CHARACTERS && prefix.isWellFormed() ? prefix : digest(prefix)
}

/** To Keyv, zero is the same as none. */
function lifetimeOf(ttl: number | undefined): number | null | undefined {
  return ttl === 0 || ttl === undefined || ttl === null ? undefined : toTtl(ttl)
}
