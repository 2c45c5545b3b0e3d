import { NEVER } from '@covey/crdt'
import { partitionOf } from '@covey/ring'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import type { Duration, IncrOptions, Query, SetOptions, Table } from '../api/types.ts'
import { fromStoredKey, toStoredKey } from '../codec/key.ts'
import { fromStored, toStored } from '../codec/value.ts'
import { parseDuration } from '../options/duration.ts'
import {
  parseIncrOptions,
  parseQuery,
  parseSetOptions,
  parseSizeOptions,
} from '../options/operation-options.ts'
import type { Operation } from '../requests/operation.ts'
import { checkAmount, listOf, pairOf } from './arguments.ts'
import type { Backend, Eventually } from './backend.ts'
import { CLEAR, COUNT, EXPIRE, GET, INCREMENT, LIFETIME, SCAN } from './operations.ts'
import { scan } from './scan.ts'
import type { TableState } from './table-state.ts'

/** The `Many` forms go in runs of this size, so that a long list is no flood. */
const RUN_LENGTH = 2_048
const RUN_BYTES = 8 * 1024 * 1024

type WriteOptions = ReturnType<typeof parseSetOptions>

/** The public face of a table: checks arguments, and converts keys and values on their way in and out. */
export class TableHandle<Value> implements Table<Value> {
  readonly name: string
  readonly #state: TableState
  /** What this handle's options asked for, if they said. */
  readonly #local: boolean | undefined
  readonly #partitions: number

  constructor(state: TableState, local: boolean | undefined, partitions: number) {
    this.name = state.name
    this.#state = state
    this.#local = local
    this.#partitions = partitions
  }

  async ready(): Promise<void> {
    await this.#state.whenDefined(() => this.#assertMatch())
  }

  async get(key: string): Promise<Value | undefined> {
    const stored = this.#run(GET, toStoredKey(key), undefined)
    return decoded(stored instanceof Promise ? await stored : stored)
  }

  async getMany(keys: Iterable<string>): Promise<(Value | undefined)[]> {
    const stored = await this.#many(listOf(keys, 'keys').map(toStoredKey), (key) =>
      this.#run(GET, key, undefined, true),
    )
    return stored.map((one) => decoded(one))
  }

  async has(key: string): Promise<boolean> {
    return (await this.#run(LIFETIME, toStoredKey(key), undefined)) !== undefined
  }

  peek(key: string): Value | undefined {
    const stored = toStoredKey(key)
    const { backend } = this.#state
    if (!backend || !this.#state.quorate) return undefined
    this.#assertMatch()
    return decoded(backend.peek(partitionOf(stored, this.#partitions), stored))
  }

  async set(key: string, value: Value, options?: SetOptions): Promise<void> {
    await this.#write(toStoredKey(key), toStored(value), parseSetOptions(options))
  }

  async setMany(pairs: Iterable<readonly [string, Value]>, options?: SetOptions): Promise<void> {
    const parsed = parseSetOptions(options)
    const checked = listOf(pairs, 'pairs').map(pairOf)
    await this.#many(
      checked,
      ([key, value]) => this.#write(key, value, parsed, true),
      ([, value]) => roughBytes(value),
    )
  }

  async delete(key: string): Promise<boolean> {
    return this.#write(toStoredKey(key), undefined, undefined)
  }

  async deleteMany(keys: Iterable<string>): Promise<number> {
    const distinct = [...new Set(listOf(keys, 'keys').map(toStoredKey))]
    const removed = await this.#many(distinct, (key) => this.#write(key, undefined, undefined, true))
    return removed.filter(Boolean).length
  }

  incr(key: string, by?: number, options?: IncrOptions): Promise<Value extends bigint ? bigint : number>
  incr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  async incr(key: string, by: number | bigint = 1, options?: IncrOptions): Promise<unknown> {
    return this.#increment(key, checkAmount(by, 'by'), options)
  }

  decr(key: string, by?: number, options?: IncrOptions): Promise<Value extends bigint ? bigint : number>
  decr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  async decr(key: string, by: number | bigint = 1, options?: IncrOptions): Promise<unknown> {
    return this.#increment(key, -checkAmount(by, 'by'), options)
  }

  async ttl(key: string): Promise<number | null | undefined> {
    const leftMs = await this.#run(LIFETIME, toStoredKey(key), undefined)
    return leftMs === NEVER ? null : leftMs && Math.max(1, Math.floor(leftMs))
  }

  async expire(key: string, duration: Duration): Promise<boolean> {
    return this.#run(EXPIRE, toStoredKey(key), parseDuration(duration, 'duration'))
  }

  async clear(): Promise<number> {
    return this.#total(CLEAR, undefined, (count) => count / 4)
  }

  async size(options?: { expired?: boolean | undefined }): Promise<number> {
    return this.#total(COUNT, parseSizeOptions(options).expired, (count) => count / 32)
  }

  async *keys(query?: Query): AsyncIterableIterator<string> {
    for await (const [key] of this.#scan(query, false)) yield fromStoredKey(key)
  }

  async *entries(query?: Query): AsyncIterableIterator<[string, Value]> {
    for await (const [key, value] of this.#scan(query, true))
      yield [fromStoredKey(key), decoded(value) as Value]
  }

  #run<Args, Result>(
    operation: Operation<Args, Result>,
    key: string,
    args: Args,
    follows = false,
  ): Eventually<Result> {
    const partition = partitionOf(key, this.#partitions)
    return this.#enter(key.length, (backend) => backend.run(operation, partition, key, args), follows)
  }

  #write(
    key: string,
    value: Stored | undefined,
    options: WriteOptions | undefined,
    follows = false,
  ): Eventually<boolean> {
    const partition = partitionOf(key, this.#partitions)
    const start = (backend: Backend) => {
      const ttlMs = value === undefined ? NEVER : this.#ttlMs(options?.ttl)
      return backend.write(partition, key, value, ttlMs, options?.ack ?? this.#state.definition.ack)
    }
    return this.#enter(key.length + roughBytes(value), start, follows)
  }

  async #increment(
    key: string,
    by: number | bigint,
    options: IncrOptions | undefined,
  ): Promise<number | bigint> {
    const stored = toStoredKey(key)
    const { initial, ttl } = parseIncrOptions(options)
    checkAmount(initial, 'initial')
    const partition = partitionOf(stored, this.#partitions)
    const total = await this.#enter(stored.length, (backend) =>
      backend.run(INCREMENT, partition, stored, { by, initial, ttlMs: this.#ttlMs(ttl) }),
    )
    return typeof by === 'bigint' ? BigInt(total) : total
  }

  #scan(
    query: Query | undefined,
    withValues: boolean,
  ): AsyncGenerator<readonly [string, Stored | undefined]> {
    const { prefix, limit } = parseQuery(query)
    const stored = toStoredKey(prefix)
    return scan(this.#partitions, limit, async (partition, after) =>
      this.#enter(0, (backend) => backend.run(SCAN, partition, stored, { after, withValues })),
    )
  }

  /** Runs an operation on every partition, and adds up the results. */
  #total<Args>(
    operation: Operation<Args, number>,
    args: Args,
    weigh: (count: number) => number,
  ): Promise<number> {
    return this.#state.composite(async () => {
      let total = 0
      await this.#state.forEachPartition(async (partition) => {
        const count = await this.#enter(0, (backend) => backend.run(operation, partition, '', args), true)
        total += count
        return weigh(count)
      })
      return total
    })
  }

  #many<Item, Result>(
    items: readonly Item[],
    start: (item: Item) => Eventually<Result>,
    bytesOf: (item: Item) => number = () => 0,
  ): Promise<Result[]> {
    return this.#state.composite(async () => {
      const results: Result[] = []
      while (results.length < items.length) {
        const run: Promise<Result>[] = []
        let bytes = 0
        for (const item of items.slice(results.length, results.length + RUN_LENGTH)) {
          run.push((async () => start(item))())
          bytes += bytesOf(item)
          if (bytes >= RUN_BYTES) break
        }
        results.push(...(await Promise.all(run)))
      }
      return results
    })
  }

  #enter<Result>(
    bytes: number,
    start: (backend: Backend) => Eventually<Result>,
    follows = false,
  ): Eventually<Result> {
    if (this.#local === undefined) return this.#state.enter(bytes, start, follows)
    const checked = (backend: Backend) => {
      this.#assertMatch()
      return start(backend)
    }
    return this.#state.enter(bytes, checked, follows)
  }

  #assertMatch(): void {
    if (this.#local === undefined) return
    const local = this.#state.definition.replicas === 'local'
    if (this.#local === local) return
    const [is, asked] = local ? ['local', 'shared'] : ['shared', 'local']
    throw new CoveyError(
      'TABLE_MISMATCH',
      `the table ${this.name} is ${is} in this cluster, and was opened as ${asked}`,
    )
  }

  #ttlMs(ttl: number | null | undefined): number {
    return (ttl === undefined ? this.#state.definition.ttl : ttl) ?? NEVER
  }
}

function decoded<Value>(stored: Stored | undefined): Value | undefined {
  return stored === undefined ? undefined : (fromStored(stored) as Value)
}
