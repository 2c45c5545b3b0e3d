import type {
  Bag,
  BagOptions,
  CallOptions,
  Duration,
  Key,
  LockFunction,
  LockOptions,
  MulticallOptions,
  MulticallResult,
  NodeEvents,
  Table,
  TableOptions,
  Topic,
} from '../../base/api/types.ts'
import { key } from '../../base/codec/key.ts'
import { callable } from '../../base/options/checks.ts'
import { parseName } from '../../base/options/tags.ts'
import type { Reporter } from '../../base/runtime/reporter.ts'
import type { Procedures } from '../../replication/rpc/procedures.ts'
import { TopicHandle } from '../../replication/topics/topic-handle.ts'
import type { Topics } from '../../replication/topics/topics.ts'
import { lock, locksIn } from '../locks/locking.ts'
import { Schedule } from '../locks/schedule.ts'
import { parseInterval, parseLockOptions } from '../options/lock-options.ts'
import { TableHandle } from './table-handle.ts'
import type { Tables } from './tables.ts'

type Listener<Event extends keyof NodeEvents> = (payload: NodeEvents[Event]) => void

interface Parts {
  readonly tables: Tables
  readonly procedures: Procedures
  readonly topics: Topics
  readonly reporter: Reporter
}

/** The public methods that members and clients share. */
export abstract class Facade {
  readonly #core: Parts

  constructor(core: Parts) {
    this.#core = core
  }

  /** Static, to stay out of the public interface. */
  static tablesOf(facade: Facade): Tables {
    return facade.#core.tables
  }

  static topicsOf(facade: Facade): Topics {
    return facade.#core.topics
  }

  abstract close(): Promise<void>

  table<Value = unknown>(name: string, options?: TableOptions<Value>): Table<Value> {
    return this.#core.tables.table(name, options, (access) => new TableHandle<Value>(access))
  }

  bag<Value = unknown>(name: string, options?: BagOptions): Bag<Value> {
    return this.#core.tables.bag(name, options)
  }

  async lock<Result>(given: Key, run: LockFunction<Result>, options?: LockOptions): Promise<Result> {
    const access = locksIn(this.#core.tables)
    const name = parseName(given, 'a lock name')
    callable(run, 'the function')
    const { wait = access.table.context.settings.timeoutMs } = parseLockOptions(options)
    return lock(access, name, key('lock', name), run, wait)
  }

  every(given: Key, interval: Duration, run: LockFunction<unknown>): () => void {
    const name = parseName(given, 'a job name')
    callable(run, 'the function')
    const schedule = new Schedule(locksIn(this.#core.tables), name, parseInterval(interval), run)
    return () => schedule.stop()
  }

  topic<Value = unknown>(name: string): Topic<Value> {
    return new TopicHandle(this.#core.topics, name)
  }

  call<Result = unknown>(
    member: string,
    name: string,
    args?: readonly unknown[],
    options?: CallOptions,
  ): Promise<Result> {
    return this.#core.procedures.call(member, name, args, options) as Promise<Result>
  }

  multicall<Result = unknown>(
    name: string,
    args?: readonly unknown[],
    options?: MulticallOptions,
  ): Promise<MulticallResult<Result>> {
    return this.#core.procedures.multicall(name, args, options) as Promise<MulticallResult<Result>>
  }

  on<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('on', event, listener)
    return this
  }

  once<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('once', event, listener)
    return this
  }

  off<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('off', event, listener)
    return this
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
