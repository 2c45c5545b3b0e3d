import type { Table } from '@covey/node'
import { openKeyspace } from '@covey/node/simulation'
import type { Op, TableSpec } from '../checker/history.ts'
import { type Effect, VALUE_STEP, wasInVain } from '../checker/model.ts'
import type { Caller, World } from '../world/world.ts'
import {
  type Action,
  BAG_ACTIONS,
  type Menu,
  REDIS_ACTIONS,
  TABLE_ACTIONS,
  TAG_ACTIONS,
  TRANSACTION_ACTIONS,
  type Turn,
  writing,
} from './actions.ts'
import { ACCOUNTS, BAG_KEY, COLD_KEYS, COUNTERS, HOT_BAG_KEY, HOT_KEYS, IN_PARTITION } from './keys.ts'
import { Loads } from './loads.ts'
import { open, Recorder, storedKey } from './recorder.ts'

/** The rest go to the counters, the bank and the bag. */
const SHARE_ON_KEY = 0.8
const READ: Effect = { type: 'read' }

type Choice = [weight: number, act: (member: Caller, table: TableSpec, key: string) => unknown]

/** An application in every member and client. */
export class Workload extends Recorder {
  readonly tables: readonly TableSpec[]
  /** These three are never cleared, so that their totals and contents can be checked. */
  readonly counters: TableSpec
  readonly bank: TableSpec = { name: 'bank', replicas: 2, heal: 'merge', transactions: true }
  readonly bag: TableSpec
  paused = true
  readonly #world: World
  readonly #onKey: Choice[]
  readonly #elsewhere: Choice[]
  readonly #bagged: number[] = []
  #values = 0

  constructor(world: World) {
    super(world)
    const { random } = world
    this.#world = world
    const heal = () => random.pick(['fresh', 'merge', 'merge'] as const)
    const eviction = random.pick(['adaptive', 'lru', 'lrw'] as const)
    const limit = random.chance(0.3) ? { maxEntries: random.whole(2, 8), eviction } : {}
    const locks = random.chance(0.3) ? { transactions: true as const } : {}
    const lends = random.chance(0.4)
    const near = () => (lends && random.chance(0.8) ? { near: { maxEntries: random.pick([2, 20]) } } : {})
    const version = () => (random.chance(0.15) ? { version: 2 } : {})
    this.tables = [
      { name: 'fresh', replicas: 2, heal: 'fresh', ...near(), ...version() },
      { name: 'merge', replicas: 2, heal: 'merge', ...near(), ...version() },
      {
        name: 'other',
        replicas: random.pick([1, 3, 'all']),
        heal: heal(),
        ...limit,
        ...locks,
        ...near(),
        ...version(),
      },
    ]
    this.counters = { name: 'counters', replicas: 2, heal: heal(), ...near() }
    this.bag = { name: 'bag', replicas: 2, heal: heal(), bag: true }
    this.#onKey = this.#choicesOnKey()
    this.#elsewhere = this.#choicesElsewhere()
    this.#tick(random.pick([40, 100, 250]))
  }

  /** Operations close together, which are the ones that race, and that a fault catches in flight. */
  burst(count: number, overMs: number): void {
    const { random, scheduler } = this.#world
    const table = random.pick(this.tables)
    const key = random.pick(random.chance(0.8) ? HOT_KEYS : COLD_KEYS)
    for (let index = 0; index < count; index++)
      scheduler.after(random.between(0, overMs), () => this.#callOnce(table, key, false))
  }

  /** Callers that keep at one key without a pause, so that they race at every step of a handoff or a failover. */
  contend(callers: number, turns: number): void {
    const { random } = this.#world
    const [table, key] = [random.pick(this.tables), random.pick(HOT_KEYS)]
    const keepAt = async () => {
      for (let turn = 0; turn < turns; turn++) {
        await this.#callOnce(table, key, true)
        await this.#world.scheduler.sleep(random.between(0, 2))
      }
    }
    for (let caller = 0; caller < callers; caller++) keepAt()
  }

  /** Unawaited deletes of keys that nobody reads. */
  flood(member: Caller, count: number): void {
    const table = this.#world.random.pick(this.tables)
    for (let index = 0; index < count; index++)
      this.#perform(member, table, `flood${this.#values++}`, 'delete', TABLE_ACTIONS)
  }

  set(
    member: Caller,
    table: TableSpec,
    key: string,
    ack: 'all' | 'one' | 'none' = 'all',
    plain = true,
  ): Promise<Op> {
    const turn = this.#turn(member, table, key)
    const write = (options = {}) => turn.open().set(key, turn.value, { ...options, ack })
    const effect = { type: 'write', text: String(turn.value), tells: 'nothing' } as const
    return this.#act(
      member,
      table,
      key,
      'set',
      plain ? { effect, run: write } : writing(turn, write),
      ack === 'all',
    )
  }

  get(member: Caller, table: TableSpec, key: string): Promise<Op> {
    return this.record(member, 'get', table, key, (handle) => handle.get(key), { effect: READ })
  }

  /** Writes that a crash may catch with some replicas ahead of others. */
  lastWords(member: Caller): void {
    if (member.process.state !== 'running') return
    for (const table of this.tables) this.set(member, table, this.#world.random.pick(COLD_KEYS))
    const { random } = this.#world
    if (random.chance(0.5))
      this.#perform(member, random.pick(this.tables), '', 'invalidateTags', TABLE_ACTIONS)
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

  #callOnce(table: TableSpec, key: string, onKey: boolean): unknown {
    const { random, serving, clients } = this.#world
    const member = random.pick([...serving, ...clients].filter(({ process }) => process.state === 'running'))
    if (!member || this.paused) return undefined
    const choices = onKey || random.chance(SHARE_ON_KEY) ? this.#onKey : this.#elsewhere
    let left = random.between(
      0,
      choices.reduce((sum, [weight]) => sum + weight, 0),
    )
    for (const [weight, act] of choices) {
      left -= weight
      if (left < 0) return act(member, table, key)
    }
    return undefined
  }

  #choicesOnKey(): Choice[] {
    const { random } = this.#world
    const loads = new Loads(this.#world, this, () => ++this.#values * VALUE_STEP)
    const peek: Choice[1] = (member, table, key) =>
      this.record(member, 'peek', table, key, async (handle) => handle.peek(key), { effect: READ })
    return [
      [50, (member, table, key) => this.get(member, table, key)],
      [10, peek],
      [44, (member, table, key) => this.set(member, table, key, 'all', false)],
      [1, (member, table, key) => this.set(member, table, key, random.pick(['one', 'none'] as const), false)],
      [12, (member, table, key) => loads.fetch(member, table, key)],
      [3, (member, table, key) => loads.fetchMany(member, table, key)],
      ...choicesOf(
        TABLE_ACTIONS,
        (name) => (member, table, key) => this.#perform(member, table, key, name, TABLE_ACTIONS),
      ),
      ...choicesOf(
        TAG_ACTIONS,
        (name) => (member, table) => this.#perform(member, table, random.pick(COLD_KEYS), name, TAG_ACTIONS),
      ),
      ...choicesOf(
        REDIS_ACTIONS,
        (name) => (member, table, key) =>
          table.version === undefined && this.#perform(member, table, key, name, REDIS_ACTIONS, 'redis.'),
      ),
      ...choicesOf(
        TRANSACTION_ACTIONS,
        (name) => (member, table, key) =>
          table.transactions && this.#perform(member, table, key, name, TRANSACTION_ACTIONS, 'tx.'),
      ),
    ]
  }

  #choicesElsewhere(): Choice[] {
    return [
      ...choicesOf(
        BAG_ACTIONS,
        (name) => (member) => this.#perform(member, this.bag, HOT_BAG_KEY, name, BAG_ACTIONS),
      ),
      [20, (member) => this.get(member, this.bag, HOT_BAG_KEY)],
      [200, (member) => this.#count(member, this.#world.random.pick(COUNTERS))],
      [60, (member) => this.#transfer(member)],
      [60, (member) => this.#changeBag(member)],
      [20, (member, table) => this.#invalidateUnused(member, table)],
      [40, (member, table) => this.#raceInvalidation(member, table)],
    ]
  }

  /** Tags that no entry has, which must change nothing, and which push older records out. */
  #invalidateUnused(member: Caller, table: TableSpec): void {
    const tags = [`unused${++this.#values}`, `unused${++this.#values}`]
    const run = (handle: Table) => handle.invalidateTags(tags)
    this.record(member, 'upkeep', table, tags.join(), run, { method: 'invalidateTags' })
  }

  /** A tagged value, and calls that build on it while its tag is being invalidated. */
  async #raceInvalidation(member: Caller, table: TableSpec): Promise<void> {
    const { random, scheduler } = this.#world
    const key = random.pick(COLD_KEYS)
    const byAnyone = (name: string, menu: Menu) => {
      const caller = random.pick(this.#world.callers)
      if (caller && !this.paused) this.#perform(caller, table, key, name, menu)
    }
    await this.#perform(member, table, key, 'set', TAG_ACTIONS)
    // In a split, only the heal can bring a later invalidation to a value on the other side.
    const races = !this.episode.split || random.chance(0.2)
    if (!races) await scheduler.sleep(random.between(300, 600))
    byAnyone('invalidateTags', TAG_ACTIONS)
    for (let index = 0; races && index < 2; index++)
      scheduler.after(random.between(0, 3), () => byAnyone(random.pick(['update', 'incr']), TABLE_ACTIONS))
  }

  #turn(member: Caller, table: TableSpec, key: string): Turn {
    const { scheduler } = this.#world
    const [view, startMs] = [member.core.view, scheduler.nowMs]
    return {
      random: this.#world.random,
      key,
      value: ++this.#values * VALUE_STEP,
      wallMs: member.process.wallNow(),
      open: (functions) => open(member, table, key, functions),
      redis() {
        open(member, table, key)
        return [openKeyspace(member.node, table.name), storedKey(key)]
      },
      work: () => this.#work(member, 2),
      wasDisturbed: () => member.core.view !== view || scheduler.nowMs - startMs >= 1_000,
    }
  }

  #perform(
    member: Caller,
    table: TableSpec,
    key: string,
    name: string,
    menu: Menu,
    prefix = '',
  ): Promise<Op> {
    const [, make] = menu[name] as Menu[string]
    return this.#act(member, table, key, prefix + name, make(this.#turn(member, table, key)))
  }

  #act(
    member: Caller,
    table: TableSpec,
    key: string,
    method: string,
    { effect, scope, run }: Action,
    binding = true,
  ): Promise<Op> {
    const within = scope === 'handle' && key.startsWith(IN_PARTITION) ? IN_PARTITION : ''
    const { kind, ...details } = summaryOf(effect, scope !== undefined)
    const call = async (_: Table, op: Op) => {
      op.result = await run()
      op.inconclusive = wasInVain(effect, op.result)
      return op.value
    }
    return this.record(
      member,
      kind,
      table,
      scope ? within : key,
      call,
      { ...details, method, effect },
      () => binding,
    )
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

function choicesOf(menu: Menu, act: (name: string) => Choice[1]): Choice[] {
  return Object.entries(menu).map(([name, [weight]]) => [weight, act(name)])
}

/** What the check of single reads, which holds across splits too, needs to know of an effect. */
function summaryOf(effect: Effect, manyKeys: boolean): Partial<Op> & Pick<Op, 'kind'> {
  switch (effect.type) {
    case 'write':
      return {
        kind: 'set',
        value: effect.text,
        ttlMs: effect.ttlMs,
        tagged: effect.tagged ?? false,
        inherits: effect.keeps ?? false,
      }
    case 'remove':
      // `take` ends only the version that its own side had.
      return effect.ifFound ? { kind: 'expire', ttlMs: 0 } : { kind: manyKeys ? 'clear' : 'delete' }
    case 'retime':
      return { kind: 'expire', ttlMs: typeof effect.ttlMs === 'number' ? effect.ttlMs : undefined }
    case 'prune':
      return { kind: 'expire', ttlMs: 0 }
    case 'invalidate':
      return { kind: 'invalidate' }
    case 'touch':
    case 'purge':
      return { kind: 'upkeep' }
    default:
      return { kind: 'amend', inherits: true }
  }
}
