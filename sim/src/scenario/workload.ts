import type { Table } from '@covey/node'
import type { Op, TableSpec } from '../checker/history.ts'
import type { Caller, World } from '../world/world.ts'
import { Recorder } from './recorder.ts'

const HOT_KEYS = ['a', 'b', 'c', 'd', 'e', 'f']
/** Seldom written, so that old entries live through faults. */
const COLD_KEYS = ['g', 'h', 'i', 'j', 'k', 'l', 'm', 'n']
export const KEYS = [...HOT_KEYS, ...COLD_KEYS]
/** The last is counted up by `getAndUpdate`. */
export const COUNTERS = ['count1', 'count2', 'count3']
export const ACCOUNTS = ['account1', 'account2', 'account3']
export const BAG_KEY = 'items'
const TAGS = ['tag']

type Action = (member: Caller, table: TableSpec, key: string) => unknown

/** An application in every member and client. */
export class Workload extends Recorder {
  readonly tables: readonly TableSpec[]
  /** These three are never cleared, so that their totals and contents can be checked. */
  readonly counters: TableSpec
  readonly bank: TableSpec = { name: 'bank', replicas: 2, heal: 'merge', transactions: true }
  readonly bag: TableSpec
  paused = true
  readonly #world: World
  /** Each action as often as its weight says. */
  readonly #menu: Action[]
  readonly #bagged: number[] = []
  #values = 0

  constructor(world: World) {
    super(world)
    const { random } = world
    this.#world = world
    const heal = () => random.pick(['fresh', 'merge', 'merge'] as const)
    const eviction = random.pick(['adaptive', 'lru', 'lrw'] as const)
    const limit = random.chance(0.3) ? { maxEntries: random.whole(2, 8), eviction } : {}
    const lends = random.chance(0.4)
    const near = () => (lends && random.chance(0.8) ? { near: { maxEntries: random.pick([2, 20]) } } : {})
    this.tables = [
      { name: 'fresh', replicas: 2, heal: 'fresh', ...near() },
      { name: 'merge', replicas: 2, heal: 'merge', ...near() },
      { name: 'other', replicas: random.pick([1, 3, 'all']), heal: heal(), ...limit, ...near() },
    ]
    this.counters = { name: 'counters', replicas: 2, heal: heal(), ...near() }
    this.bag = { name: 'bag', replicas: 2, heal: heal(), bag: true }
    this.#menu = this.#actions().flatMap(([weight, action]) => Array(weight).fill(action))
    this.#tick(random.pick([40, 100, 250]))
  }

  /** Operations close together, which are the ones that race, and that a fault catches in flight. */
  burst(count: number, overMs: number): void {
    const { random, scheduler } = this.#world
    const table = random.pick(this.tables)
    const key = random.pick(random.chance(0.8) ? HOT_KEYS : COLD_KEYS)
    for (let index = 0; index < count; index++) {
      scheduler.after(random.between(0, overMs), () => {
        const member = random.pick(
          [...this.#world.serving, ...this.#world.clients].filter(
            ({ process }) => process.state === 'running',
          ),
        )
        if (member && !this.paused) random.pick(this.#menu)(member, table, key)
      })
    }
  }

  /** Unawaited deletes of keys that nobody reads. */
  flood(member: Caller, count: number): void {
    const table = this.#world.random.pick(this.tables)
    for (let index = 0; index < count; index++) this.#delete(member, table, `flood${this.#values++}`)
  }

  set(
    member: Caller,
    table: TableSpec,
    key: string,
    details: Partial<Op> = {},
    ack: 'all' | 'one' | 'none' = 'all',
  ): Promise<Op> {
    const value = ++this.#values
    const options = { ttl: details.ttlMs, tags: details.tagged ? TAGS : [], ack }
    const run = (handle: Table) => handle.set(key, value, options).then(() => value)
    return this.record(member, 'set', table, key, run, { value, ...details }, ack === 'all')
  }

  get(member: Caller, table: TableSpec, key: string): Promise<Op> {
    return this.record(member, 'get', table, key, (handle) => handle.get(key))
  }

  /** Writes that a crash may catch with some replicas ahead of others. */
  lastWords(member: Caller): void {
    if (member.process.state !== 'running') return
    for (const table of this.tables) this.set(member, table, this.#world.random.pick(COLD_KEYS))
  }

  readAll(member: Caller): void {
    if ('stage' in member && member.stage !== 'serving') return
    for (const table of this.tables) for (const key of HOT_KEYS) this.get(member, table, key)
  }

  #tick(meanGapMs: number): void {
    const { random, scheduler } = this.#world
    if (!this.paused) this.burst(random.whole(1, 4), random.pick([1, 5, 30]))
    scheduler.after(random.between(0, 2 * meanGapMs), () => this.#tick(meanGapMs))
  }

  #actions(): [weight: number, action: Action][] {
    const { random } = this.#world
    const lifetime = () => random.whole(500, 15_000)
    const details = () => ({ ttlMs: random.chance(0.2) ? lifetime() : undefined, tagged: random.chance(0.2) })
    return [
      [60, (member, table, key) => this.get(member, table, key)],
      [
        14,
        (member, table, key) => this.record(member, 'peek', table, key, async (handle) => handle.peek(key)),
      ],
      [56, (member, table, key) => this.set(member, table, key, details())],
      [
        2,
        (member, table, key) =>
          this.set(member, table, key, details(), random.pick(['one', 'none'] as const)),
      ],
      [20, (member, table, key) => this.#delete(member, table, key)],
      [
        1,
        (member, table) => this.record(member, 'clear', table, '', (handle) => handle.clear().then(nothing)),
      ],
      [
        2,
        (member, table) =>
          this.record(member, 'invalidate', table, '', (handle) => handle.invalidateTags(TAGS).then(nothing)),
      ],
      [
        5,
        (member, table, key) =>
          this.record(member, 'expire', table, key, (handle, op) => handle.expire(key, op.ttlMs as number), {
            ttlMs: lifetime(),
          }),
      ],
      [5, (member, table, key) => this.#writeIf('add', member, table, key)],
      [5, (member, table, key) => this.#writeIf('update', member, table, key)],
      [5, (member, table, key) => this.#take(member, table, key)],
      [14, (member, table, key) => this.#fetch(member, table, key)],
      [30, (member) => this.#count(member, random.pick(COUNTERS))],
      [8, (member) => this.#transfer(member)],
      [8, (member) => this.#changeBag(member)],
    ]
  }

  #delete(member: Caller, table: TableSpec, key: string): void {
    this.record(member, 'delete', table, key, (handle) => handle.delete(key).then(nothing))
  }

  #writeIf(method: 'add' | 'update', member: Caller, table: TableSpec, key: string): void {
    const value = ++this.#values
    const run = async (handle: Table, op: Op) => {
      if (await handle[method](key, value)) return value
      op.inconclusive = true
      // An update that is sent again may find that its first try has been deleted since.
      return method === 'update' ? value : Number.NaN
    }
    this.record(member, 'set', table, key, run, { method, value, inherits: method === 'update' })
  }

  /** To the checker, a read and an expiry of the version that was read. */
  #take(member: Caller, table: TableSpec, key: string): void {
    const run = async (handle: Table, op: Op) => {
      const value = await handle.take(key)
      const endMs = this.#world.scheduler.nowMs
      if (value !== undefined)
        this.history.push({ ...op, kind: 'get', value, endMs, ttlMs: undefined, acknowledged: true })
      return value !== undefined
    }
    this.record(member, 'expire', table, key, run, { method: 'take', ttlMs: 0 })
  }

  /** A load's value is older than every write that begins after its loader does. */
  #fetch(member: Caller, table: TableSpec, key: string): void {
    const run = (handle: Table, op: Op) =>
      handle.fetch(key, async () => {
        const value = ++this.#values
        const { lineage, id } = member.core.view.layout
        this.history.push({
          ...op,
          kind: 'load',
          value,
          endMs: this.#world.scheduler.nowMs,
          side: { lineage, layout: id },
        })
        await this.#work(member, 20)
        return value
      })
    this.record(member, 'get', table, key, run, { method: 'fetch' })
  }

  #count(member: Caller, key: string): void {
    const locked = key === COUNTERS.at(-1)
    const next = (value: unknown) => this.#work(member, 2).then(() => Number(value ?? 0) + 1)
    const run = (handle: Table) => (locked ? handle.getAndUpdate(key, next) : handle.incr(key))
    this.record(member, 'incr', this.counters, key, run, { method: locked ? 'getAndUpdate' : 'incr' })
  }

  #transfer(member: Caller): void {
    const [from, to] = this.#world.random.shuffled(ACCOUNTS) as [string, string]
    const amount = ++this.#values
    this.record(member, 'transfer', this.bank, from, (handle) =>
      handle.transaction([from, to], async (tx) => {
        await tx.decr(from, amount)
        await this.#work(member, 2)
        await tx.incr(to, amount)
      }),
    )
  }

  #changeBag(member: Caller): void {
    const { random } = this.#world
    const removes = this.#bagged.length > 0 && random.chance(0.45)
    const item = removes
      ? (this.#bagged.splice(random.whole(0, this.#bagged.length - 1), 1)[0] as number)
      : ++this.#values
    if (!removes) this.#bagged.push(item)
    const method = removes ? 'remove' : 'add'
    this.record(member, 'bag', this.bag, BAG_KEY, (handle) => handle[method](BAG_KEY, item), { method, item })
  }

  #work({ process }: Caller, upToMs: number): Promise<void> {
    return new Promise((resolve) => process.after(this.#world.random.between(0, upToMs), resolve))
  }
}

function nothing(): undefined {
  return undefined
}
