import { NEVER } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import { toStoredKey } from '../../base/codec/key.ts'
import { EVERY_SCHEMA, labelled, NO_SCHEMA } from '../../base/codec/schema.ts'
import { placeOf, spaceOf } from '../../base/codec/spaces.ts'
import { compressed } from '../../base/codec/value.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import { mapped, pipe } from '../../base/runtime/sink.ts'
import { conflictOf, type TableDefinition, type Wanted } from '../../cluster/layout/definitions.ts'
import type { Feature } from '../../cluster/layout/features.ts'
import type { Operation } from '../../data/operations/operation.ts'
import { GET, LOOK } from '../../data/operations/reads.ts'
import { SCHEMA_TWINS } from '../../data/operations/schemas.ts'
import { PUT } from '../../data/operations/writes.ts'
import { type ChangeEvent, labelledEvent } from '../../data/values/change-event.ts'
import type { Payload } from '../../data/values/payload.ts'
import { type Presenter, ReadAnswer } from '../backends/answer.ts'
import type { Backend } from '../backends/backend.ts'
import { type HandleOptions, NO_HANDLE_OPTIONS } from '../options/handle-options.ts'
import type { OpenTable } from './open-table.ts'
import { liveValue, unsupportedSchema } from './under-schema.ts'
import { formOf, type ValueForm } from './value-form.ts'
import { WriteAnswer } from './write-answer.ts'

/** `getMany` and the like work in runs of this size, so that a long list does not flood the cluster. */
export const RUN_LENGTH = 2_048
const RUN_BYTES = 8 * 1024 * 1024

export interface WriteOptions {
  readonly ttl?: number | null | undefined
  readonly tags?: readonly string[] | undefined
  readonly ack?: Ack | undefined
  readonly staleFor?: number | undefined
}

/**
 * One handle's way into its table: places keys, waits its turn, and reports changes. Keys here are stored
 * keys. A step that `follows` belongs to an operation that has begun, and may finish while the node closes.
 */
export class Access {
  readonly table: OpenTable
  /** What the stored keys begin with: empty, unless this is the view of a `partition(id)`. */
  readonly space: string
  readonly options: HandleOptions
  readonly form: ValueForm
  readonly #wanted: Wanted
  /** Skips the wait for required warmers, as a warmer's own writes must. */
  readonly #warming: boolean
  #matched: TableDefinition | undefined

  constructor(table: OpenTable, wanted: Wanted, space = '', warming = false, options = NO_HANDLE_OPTIONS) {
    this.table = table
    this.options = options
    this.form = formOf(options.codec, table.state.name)
    this.#wanted = wanted
    this.space = space
    this.#warming = warming
  }

  /** Only meaningful once an operation has entered. */
  get definition(): TableDefinition {
    return this.table.state.definition
  }

  /** The partitions that this handle's keys can lie in. */
  get partitions(): number[] {
    return this.space === ''
      ? [...Array(this.table.context.settings.partitions).keys()]
      : [this.place(this.space)]
  }

  get whole(): Access {
    return new Access(this.table, this.#wanted, '', this.#warming, this.options)
  }

  within(id: unknown): Access {
    return new Access(this.table, this.#wanted, spaceOf(id), this.#warming, this.options)
  }

  with(options: Partial<HandleOptions>): Access {
    return new Access(this.table, this.#wanted, this.space, this.#warming, { ...this.options, ...options })
  }

  /** Handles share a load only if they would store the same, and wait as long for the cache. */
  get variant(): string {
    const { schema, failOpenMs } = this.options
    return failOpenMs === undefined ? schema : `${schema}\0${failOpenMs}`
  }

  /** Call it once an operation has entered. */
  supports(feature: Feature): boolean {
    return this.definition.replicas === 'local' || this.table.context.view.supports(feature)
  }

  key(key: unknown): string {
    return this.space === '' ? toStoredKey(key) : this.space + toStoredKey(key)
  }

  place(key: string): number {
    return placeOf(key, this.table.context.settings.partitions)
  }

  async ready(): Promise<void> {
    const { state, warmers } = this.table
    state.revive(this.#wanted)
    await state.whenDefined(() => this.#assertMatch())
    if (warmers?.required) await this.table.keepAlive(warmers.required)
    for (const watcher of this.table.watchers) await watcher.attached
  }

  enter<Result>(
    bytes: number,
    start: (backend: Backend) => Eventually<Result>,
    follows = false,
  ): Eventually<Result> {
    const { state, warmers } = this.table
    if (warmers?.required && !this.#warming)
      return warmers.after(bytes, () => this.enter(bytes, start, follows))
    if (state.definition === this.#matched && this.#matched) return state.enter(bytes, start, follows)
    state.revive(this.#wanted)
    const checked = (backend: Backend) => {
      this.#assertMatch()
      return start(backend)
    }
    return state.enter(bytes, checked, follows)
  }

  run<Args, Result>(
    operation: Operation<Args, Result>,
    key: string,
    args: Args,
    follows = false,
  ): Eventually<Result> {
    return this.enter(
      key.length,
      (backend) => this.runOn(backend, operation, this.place(key), key, args),
      follows,
    )
  }

  /** Runs an operation that has entered, under this handle's schema. */
  runOn<Args, Result>(
    backend: Backend,
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    this.table.context.observeKey?.(this.table.state.name, key, operation)
    const { schema } = this.options
    const twin = schema === NO_SCHEMA ? undefined : SCHEMA_TWINS.get(operation as Operation)
    if (twin && this.supports('schemas')) return backend.run(twin, partition, key, [schema, args]) as Result
    if (twin && schema !== EVERY_SCHEMA) throw unsupportedSchema(this.table.context.view)
    return backend.run(operation, partition, key, args)
  }

  /** Runs an operation that may change the key. `args` is called once the definition is known. */
  edit<Args, Result>(
    operation: Operation<Args, Result>,
    key: string,
    args: () => Args,
    valueBytes = 0,
    follows = false,
  ): Promise<Result> {
    let sent: Args
    const start = (backend: Backend) => {
      sent = args()
      return this.runOn(backend, operation, this.place(key), key, sent)
    }
    if (!operation.leasing) this.table.pendingLoads.outdate(key)
    return this.change(
      () => this.enter(key.length + valueBytes, start, follows),
      (result) => operation.eventOf?.(key, sent, result),
    )
  }

  /** What `run` does with `GET`, but with no closure, one look at the clock, and a local copy read directly. */
  read<Result>(key: string, present: Presenter<Result>, follows = false): Eventually<Result> {
    if (this.options.schema !== NO_SCHEMA)
      return mapped(this.run(LOOK, key, undefined, follows), (lookup) =>
        present(liveValue(lookup, this.options.schema)),
      )
    const nowMs = this.table.context.runtime.now()
    const backend = this.#atOnce(nowMs)
    if (backend) {
      this.table.context.observeKey?.(this.table.state.name, key, GET)
      return backend.read(key, nowMs, present)
    }
    const answer = new ReadAnswer(present)
    pipe(this.run(GET, key, undefined, follows), answer)
    return answer.take()
  }

  peek(key: string): Stored | undefined {
    const { state } = this.table
    const { backend } = state
    if (!backend || !state.quorate) return undefined
    this.#assertMatch()
    return backend.peek(key, this.options.schema)
  }

  put(key: string, value: Stored, options: WriteOptions | undefined, follows = false): Eventually<void> {
    return this.#write(key, value, options, follows) as Eventually<void>
  }

  /** Gives whether there was a value. */
  remove(key: string, follows = false): Eventually<boolean> {
    return this.#write(key, undefined, undefined, follows) as Eventually<boolean>
  }

  /** Fills in the table's defaults. Call it once an operation has entered. */
  payload(value: Stored | undefined, options: WriteOptions | undefined): Payload {
    const { tags = NO_TAGS, staleFor = 0, ttl, ack = this.definition.ack } = options ?? NO_OPTIONS
    const ttlMs = value === undefined ? NEVER : this.ttlMs(ttl)
    const staleMs = ttlMs === NEVER ? 0 : staleFor
    const extra = tags.length > 0 || staleMs > 0 ? { tags, staleMs, lifetimeMs: 0 } : undefined
    return { value: value === undefined ? value : this.packed(value), ttlMs, extra, ack }
  }

  packed(value: Stored): Stored {
    const { schema } = this.options
    // Compat 0.1: an owner tells watchers of a client's write, and those of that release cannot read a label.
    if (schema !== NO_SCHEMA && this.table.proxy && !this.supports('schemas'))
      throw unsupportedSchema(this.table.context.view)
    return labelled(this.definition.compress ? compressed(value) : value, schema)
  }

  ttlMs(ttl: number | null | undefined): number {
    return this.jittered((ttl === undefined ? this.definition.ttl : ttl) ?? NEVER)
  }

  jittered(lifetimeMs: number): number {
    const { jitter } = this.options
    if (jitter === 0 || lifetimeMs <= 0 || lifetimeMs === NEVER) return lifetimeMs
    return Math.ceil(lifetimeMs * (1 - jitter * this.table.context.runtime.random()))
  }

  /** Runs something that may change the table, and then counts and publishes what it did. */
  async change<Result>(
    start: () => Eventually<Result>,
    describe: (result: Result) => ChangeEvent | readonly ChangeEvent[] | undefined,
  ): Promise<Result> {
    const { table } = this
    const startMs = table.context.runtime.now()
    let result: Result
    try {
      result = await start()
    } catch (error) {
      table.noteFailure(error, startMs)
      throw error
    }
    const events = describe(result)
    for (const event of Array.isArray(events) ? events : events ? [events] : []) {
      table.writes++
      const told = table.publish(labelledEvent(event, this.options.schema), startMs)
      if (told) await told
    }
    return result
  }

  /** Runs an operation on each of this handle's partitions. `take` returns how heavy each one was. */
  everywhere<Args, Result>(
    operation: Operation<Args, Result>,
    args: Args,
    take: (result: Result) => number,
  ): Promise<void> {
    return this.table.state.composite(async () => {
      // A lazy client learns the number of partitions at first contact.
      if (!this.table.state.backend) await this.enter(0, () => undefined, true)
      await forEachPaced(this.table.context.conditions, this.partitions, async (partition) =>
        take(
          await this.enter(0, (backend) => this.runOn(backend, operation, partition, this.space, args), true),
        ),
      )
    })
  }

  /** Adds up counts. `weight` is the work for each entry counted, where copying one is 1. */
  async total<Args>(operation: Operation<Args, number>, args: Args, weight: number): Promise<number> {
    let total = 0
    await this.everywhere(operation, args, (count) => {
      total += count
      return count * weight
    })
    return total
  }

  many<Item, Result>(
    items: readonly Item[],
    start: (item: Item) => Eventually<Result>,
    bytesOf: (item: Item) => number = () => 0,
  ): Promise<Result[]> {
    return this.table.state.composite(async () => {
      const results: Result[] = []
      const runBytes = Math.min(RUN_BYTES, this.table.context.limits.assuredBytes / 4)
      while (results.length < items.length) {
        if (results.length > 0) await this.table.context.conditions.nextTurn()
        const run: Promise<Result>[] = []
        let bytes = 0
        for (const item of items.slice(results.length, results.length + RUN_LENGTH)) {
          run.push((async () => start(item))())
          bytes += bytesOf(item)
          if (bytes >= runBytes) break
        }
        results.push(...(await Promise.all(run)))
      }
      return results
    })
  }

  #atOnce(nowMs: number): Backend | undefined {
    const { state, warmers } = this.table
    return state.definition === this.#matched && !warmers?.required ? state.atOnce(nowMs) : undefined
  }

  #write(
    key: string,
    value: Stored | undefined,
    options: WriteOptions | undefined,
    follows: boolean,
  ): Eventually<unknown> {
    this.table.pendingLoads.outdate(key)
    const nowMs = this.table.context.runtime.now()
    const backend = this.#atOnce(nowMs)
    return backend
      ? this.#send(backend, key, value, options, nowMs)
      : this.#writeInTurn(key, value, options, follows)
  }

  /** Kept out of `#write`, which would otherwise allocate this closure's context on every call. */
  #writeInTurn(
    key: string,
    value: Stored | undefined,
    options: WriteOptions | undefined,
    follows: boolean,
  ): Eventually<unknown> {
    const start = (backend: Backend) =>
      this.#send(backend, key, value, options, this.table.context.runtime.now())
    return this.enter(key.length + roughBytes(value), start, follows)
  }

  #send(
    backend: Backend,
    key: string,
    value: Stored | undefined,
    options: WriteOptions | undefined,
    nowMs: number,
  ): Eventually<unknown> {
    this.table.context.observeKey?.(this.table.state.name, key, PUT)
    const payload = this.payload(value, options)
    const answer = new WriteAnswer(
      this.table,
      key,
      this.options.schema === NO_SCHEMA ? value : payload.value,
      nowMs,
    )
    const partition = this.place(key)
    if (this.definition.transactions) pipe(backend.run(PUT, partition, key, payload), answer)
    else backend.write(partition, key, payload, nowMs, answer)
    return answer.take()
  }

  #assertMatch(): void {
    const { definition } = this
    if (definition === this.#matched) return
    const conflict = conflictOf(definition, this.#wanted)
    if (conflict) {
      const [is, asked] = conflict
      throw new CoveyError(
        'TABLE_MISMATCH',
        `the table ${definition.name} is ${is} in this cluster, and was opened as ${asked}`,
      )
    }
    this.#matched = definition
  }
}

const NO_TAGS: readonly string[] = []
const NO_OPTIONS: WriteOptions = {}
