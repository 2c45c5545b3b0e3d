import { CoveyError } from '../api/errors.ts'
import type { TableInfo } from '../api/types.ts'
import type { Context } from '../core/context.ts'
import type { DataPlane } from '../core/data-plane.ts'
import { TICK_MS } from '../core/limits.ts'
import type { Membership } from '../membership/membership.ts'
import { tooFewMembers } from '../membership/quorum.ts'
import { closedError } from '../runtime/conditions.ts'
import { forEachPaced } from '../runtime/paced.ts'
import type { Backend, Eventually } from './backend.ts'
import { Gate } from './gate.ts'
import { KeyOrder } from './key-order.ts'
import { LocalBackend } from './local-backend.ts'
import { SharedBackend } from './shared-backend.ts'

/**
 * Local reads never yield, so a loop of them would starve gossip and get this member evicted. Once a tick
 * is this late, operations wait for it.
 */
const OVERDUE_MS = TICK_MS + 20

export type Wanted = Partial<Omit<TableInfo, 'name'>>

/** What all handles of one table share in this process: its definition, its backend and its queue. */
export class TableState {
  readonly name: string
  closing = false
  readonly #context: Context
  readonly #membership: Membership
  readonly #gate: Gate
  readonly #order: KeyOrder
  readonly #shared: SharedBackend
  #local: LocalBackend | undefined
  #definition: TableInfo | undefined
  /** Options that the cluster has yet to take. */
  #wanted: Wanted | undefined
  #askedAtMs = Number.NEGATIVE_INFINITY
  #composites = 0
  #stopped = false

  constructor(context: Context, membership: Membership, data: DataPlane, name: string) {
    this.#context = context
    this.#membership = membership
    this.name = name
    this.#gate = new Gate(context)
    this.#order = new KeyOrder(context)
    this.#shared = new SharedBackend(context, data, name, this.#order)
  }

  get defined(): boolean {
    return this.#wanted === undefined
  }

  get idle(): boolean {
    return this.#composites === 0 && this.#gate.empty && this.#order.idle
  }

  /** Only meaningful inside `enter`. */
  get definition(): TableInfo {
    return this.#definition as TableInfo
  }

  get backend(): Backend | undefined {
    return this.#definition?.replicas === 'local' ? this.#local : this.#definition && this.#shared
  }

  /** Copies on the small side of a split are not to be seen either. */
  get quorate(): boolean {
    return (
      this.backend !== this.#shared || this.#membership.liveness.inSight >= this.#context.settings.minMembers
    )
  }

  /** Runs `work` on every partition, at a pace that leaves the event loop room. */
  forEachPartition(work: (partition: number) => Promise<number>): Promise<void> {
    return forEachPaced(this.#context.conditions, Array(this.#context.settings.partitions).keys(), work)
  }

  define(options: Wanted): void {
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    const known = this.#context.view.definitions.get(this.name)
    const pendingLocal =
      !known && this.#wanted?.replicas !== undefined ? this.#wanted.replicas === 'local' : undefined
    const local = known ? known.replicas === 'local' : pendingLocal
    // The handle reports the conflict, and its other options must not take effect.
    if (options.replicas !== undefined && local !== undefined && local !== (options.replicas === 'local')) {
      this.review()
      return
    }
    this.#wanted = { ...this.#wanted, ...Object.fromEntries(given) }
    if (given.length > 0) this.#askedAtMs = Number.NEGATIVE_INFINITY
    this.review()
  }

  /** Runs `start` now if it can, and otherwise in its turn. A `follows` step belongs to an operation that has begun. */
  enter<Result>(
    contentBytes: number,
    start: (backend: Backend) => Eventually<Result>,
    follows = false,
  ): Eventually<Result> {
    if (follows ? this.#stopped : this.closing) throw closedError()
    this.#context.budget.assertRoom()
    if (this.#gate.empty && this.#isOpen()) return start(this.#available())
    return this.#gate.wait(contentBytes, () => start(this.#available()))
  }

  /** Unlike an operation, this does not need enough members. */
  whenDefined(check: () => void): Eventually<void> {
    if (this.closing) throw closedError()
    return this.#gate.empty && this.#isOpen() ? check() : this.#gate.wait(0, check)
  }

  /** An operation made of several, which closing lets finish. */
  async composite<Result>(run: () => Promise<Result>): Promise<Result> {
    if (this.closing) throw closedError()
    this.#composites++
    try {
      return await run()
    } finally {
      this.#composites--
    }
  }

  review(): void {
    if (this.#stopped) return
    const { view, runtime, limits } = this.#context
    const definition = view.definitions.get(this.name)
    this.#definition = definition
    if (definition?.replicas === 'local')
      this.#local ??= new LocalBackend(runtime, this.name, limits.chunkBytes)
    if (this.#wanted && definition && settles(definition, this.#wanted)) this.#wanted = undefined
    if (!definition && view.definitions.size >= limits.maxTables) {
      this.#wanted = undefined
      this.#gate.fail(new CoveyError('TOO_LARGE', `a cluster has at most ${limits.maxTables} tables`))
    }
    if (this.#wanted && runtime.now() - this.#askedAtMs >= TICK_MS) {
      this.#askedAtMs = runtime.now()
      this.#membership.define(this.name, this.#wanted)
    }
    if (!this.#gate.empty && this.#isOpen()) this.#gate.open()
  }

  /** Returns whether a local table has more to free. */
  tick(nowMs: number): boolean {
    if (!this.#gate.empty && !this.#isOpen()) {
      this.#gate.expire(
        nowMs,
        this.defined ? 'this member is recovering from a stall' : 'the table is not defined yet',
      )
    }
    return this.#local?.sweep(this.definition.sweepInterval) ?? false
  }

  stop(): void {
    this.closing = this.#stopped = true
    this.#definition = this.#local = undefined
    this.#gate.fail(closedError())
    this.#order.stop()
  }

  #isOpen(): boolean {
    if (this.#wanted || !this.#definition) return false
    const { guard } = this.#membership
    return guard.sinceTickMs < OVERDUE_MS && (!guard.doubting || this.#definition.replicas === 'local')
  }

  #available(): Backend {
    const backend = this.backend as Backend
    const tooFew = tooFewMembers(this.#membership.liveness.inSight, this.#context.settings.minMembers)
    if (tooFew && backend === this.#shared) throw tooFew
    return backend
  }
}

/** The definition has all the wanted options, or can never have them. */
function settles(definition: TableInfo, wanted: Wanted): boolean {
  if (wanted.replicas !== undefined && (wanted.replicas === 'local') !== (definition.replicas === 'local'))
    return true
  return Object.entries(wanted).every(([name, value]) => definition[name as keyof Wanted] === value)
}
