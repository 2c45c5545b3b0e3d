import { CoveyError } from '../../base/api/errors.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import {
  conflictOf,
  settles,
  type TableDefinition,
  tableLimit,
  type Wanted,
} from '../../cluster/layout/definitions.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Backend } from '../backends/backend.ts'
import { KeyOrder } from '../backends/key-order.ts'
import { LocalBackend } from '../backends/local-backend.ts'
import type { RemoteBackend } from '../backends/remote-backend.ts'
import { Gate } from './gate.ts'
import type { Host } from './host.ts'

type Context = Pick<
  DataContext,
  'settings' | 'limits' | 'runtime' | 'conditions' | 'view' | 'memory' | 'budget' | 'requestReview'
>

/**
 * Local reads never yield, so a loop of them would starve gossip and get this member evicted. Once a tick
 * is this late, operations wait for it.
 */
const OVERDUE_MS = TICK_MS + 20

/** What all handles of one table share in this process: its definition, its backend and its queue. */
export class TableState {
  readonly name: string
  readonly order: KeyOrder
  closing = false
  /** Set while the table is dormant. Has it reviewed and ticked again. */
  wake: (() => void) | undefined
  readonly #context: Context
  readonly #host: Host
  readonly #askEveryMs: () => number
  readonly #gate: Gate
  readonly #shared: RemoteBackend
  #local: LocalBackend | undefined
  #definition: TableDefinition | undefined
  /** The table's latest drop or reopening that this process knows of, on the clock of that lineage. */
  #renewal = { lineage: 0, stamp: 0 }
  /** Options that the cluster has yet to take. */
  #wanted: Wanted | undefined
  #askedAtMs = Number.NEGATIVE_INFINITY
  #nearEntries: number | undefined
  #composites = 0
  #stopped = false

  constructor(context: Context, host: Host, name: string, askEveryMs: () => number) {
    this.#askEveryMs = askEveryMs
    this.#context = context
    this.#host = host
    this.name = name
    this.#gate = new Gate(context)
    this.order = new KeyOrder(context)
    this.#shared = host.sharedBackend(name, this.order)
  }

  get defined(): boolean {
    return this.#wanted === undefined
  }

  get idle(): boolean {
    return this.#composites === 0 && this.#gate.empty && this.order.idle
  }

  /** Only meaningful inside `enter`. */
  get definition(): TableDefinition {
    return this.#definition as TableDefinition
  }

  get backend(): Backend | undefined {
    return this.#local ?? (this.#definition && this.#shared)
  }

  /** This client knows that it reaches no member. */
  get down(): boolean {
    return this.#host.down
  }

  /** Whether `minMembers` is met. If not, even this member's own copies of a shared table must not be read. */
  get quorate(): boolean {
    return this.#local !== undefined || this.#host.liveness.inSight >= this.#context.settings.minMembers
  }

  /** Why operations wait, while a client reaches no member. */
  get outage(): string | undefined {
    return this.#host.outage
  }

  /** Returns false for a conflict. */
  define(options: Wanted): boolean {
    this.wake?.()
    this.#refresh()
    // The handle reports a conflict, and its other options must not take effect.
    if (conflictOf(this.#definition ?? this.#wanted ?? {}, options)) return false
    this.#wanted = { ...this.#wanted, ...options }
    if (Object.keys(options).length > 1) this.#askedAtMs = Number.NEGATIVE_INFINITY
    this.review()
    return true
  }

  /** Opening the table again changes the limit, and keeps the copies. */
  keepNear(maxEntries: number): void {
    this.#nearEntries = maxEntries
    this.#shared.near ??= this.#host.borrower.copiesOf(this.name, this.#host.requester)
    this.#shared.near.bound(maxEntries)
  }

  /** Frees what other parts hold of a table that has left the catalogue. */
  sleep(wake: () => void): void {
    this.wake = wake
    this.#host.borrower.free(this.name)
    this.#shared.near = undefined
  }

  resume(): void {
    this.wake = undefined
    if (this.#nearEntries !== undefined) this.keepNear(this.#nearEntries)
  }

  /** A handle that is used after its table was dropped creates it again. */
  revive(options: Wanted): void {
    if (!this.#definition && !this.#wanted && !this.closing) this.define(options)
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

  /** The backend for releasing a lease. Others wait for that, so it ignores a full queue and `minMembers`. */
  get releasingBackend(): Backend | undefined {
    return this.#stopped ? undefined : this.backend
  }

  /** The backend, if an operation that begins at `nowMs` would neither wait nor fail. */
  atOnce(nowMs: number): Backend | undefined {
    const free = !this.closing && this.#gate.empty && this.#context.budget.hasRoom && this.#isOpen(nowMs)
    if (!free) return undefined
    if (this.#local) return this.#host.isClient ? undefined : this.#local
    return this.quorate ? this.#shared : undefined
  }

  /** No caller waits for this read or lease operation any more, so closing need not. */
  abandon(key: string, work: Promise<unknown>): void {
    this.#host.requester.abandoned.add(this.name, key, work)
  }

  /** Runs `check` once the table is defined. Unlike an operation, it does not need `minMembers`. */
  whenDefined(check: () => void): Eventually<void> {
    if (this.closing) throw closedError()
    return this.#gate.empty && this.#isOpen() ? check() : this.#gate.wait(0, check)
  }

  /** Runs an operation of several steps, which may finish while the node closes. */
  async composite<Result>(run: () => Promise<Result>): Promise<Result> {
    if (this.closing) throw closedError()
    this.#composites++
    try {
      return await run()
    } finally {
      this.#composites--
      if (this.closing) this.#context.requestReview()
    }
  }

  /** Call it once an operation has entered. Gives nothing if the cluster needs the older form. */
  invalidateTags(tags: readonly string[]): Eventually<number | undefined> {
    if (this.#local) return this.#local.invalidateTags(tags)
    return this.#context.view.supports('tag-records') ? this.#host.invalidateTags(this.name, tags) : undefined
  }

  review(): void {
    if (this.#stopped) return
    const { runtime } = this.#context
    const definition = this.#refresh()
    if (this.#wanted && definition && settles(definition, this.#wanted)) this.#wanted = undefined
    if (!definition && !this.#context.view.definitions.has(this.name)) this.#failIfTooMany()
    if (!definition && !this.#wanted && !this.#gate.empty) {
      this.#gate.fail(new CoveyError('UNAVAILABLE', `the table ${this.name} was dropped`))
    }
    if (this.#wanted && runtime.now() - this.#askedAtMs >= this.#askEveryMs()) {
      this.#askedAtMs = runtime.now()
      this.#host.define(this.name, this.#wanted)
    }
    if (this.#gate.empty || !this.#isOpen()) return
    this.#gate.open(this.#context.limits.turnOperations)
    if (!this.#gate.empty) this.#context.requestReview()
  }

  /** Returns whether a local table has more to free. */
  tick(nowMs: number): boolean {
    if (!this.#gate.empty && !this.#isOpen()) {
      const cause = this.defined ? 'this member is recovering from a stall' : 'the table is not defined yet'
      this.#gate.expire(nowMs, this.outage ?? cause)
    }
    return this.#local?.holding.sweep(this.#context.limits.tombstoneMs) ?? false
  }

  stop(): void {
    this.closing = this.#stopped = true
    this.#local?.stop()
    this.#definition = this.#local = undefined
    this.#gate.fail(closedError())
    this.order.stop()
  }

  #refresh(): TableDefinition | undefined {
    const known = this.#context.view.definitions.get(this.name)
    const definition = known?.dropped ? undefined : known
    const sameLineage = this.#context.view.layout.lineage === this.#renewal.lineage
    if (definition === this.#definition && sameLineage) return definition
    if (!known && this.#definition && !this.#context.view.removed.records.has(this.name)) {
      // A client has moved to a cluster that lacks the table. Ask for all its options, as a handle may have named none.
      const { name, ...options } = this.#definition
      this.#wanted = { ...options, ...this.#wanted }
    }
    this.#definition = definition
    if (this.#noteRenewal() || definition?.replicas !== 'local') {
      this.#local?.stop()
      this.#local = undefined
    }
    if (definition?.replicas === 'local') {
      this.#local ??= new LocalBackend(this.#context, this.name)
      this.#local.holding.configure(definition)
    }
    return definition
  }

  /** Returns whether the table has been dropped since the last call, which a member that was away has not seen. */
  #noteRenewal(): boolean {
    const { layout, renewals, removed } = this.#context.view
    const known = this.#renewal
    const stamp = Math.max(renewals.get(this.name) ?? 0, removed.records.get(this.name) ?? 0)
    this.#renewal = { lineage: layout.lineage, stamp }
    return layout.lineage === known.lineage && stamp > known.stamp
  }

  #failIfTooMany(): void {
    if (!this.#wanted && this.#gate.empty) return
    const { view, limits } = this.#context
    const limit = tableLimit(view, limits.maxTables)
    const freesNames = view.supports('many-tables')
    if (view.definitions.size - (freesNames ? view.dropped.length : 0) < limit) return
    const older = freesNames ? '' : ', dropped ones included, while a member runs release 0.1'
    this.#wanted = undefined
    this.#gate.fail(new CoveyError('TOO_LARGE', `a cluster has at most ${limit} tables${older}`))
  }

  #isOpen(nowMs = this.#context.runtime.now()): boolean {
    if (this.#wanted || !this.#definition) return false
    const { guard } = this.#host
    const punctual = nowMs - guard.tickedAtMs < OVERDUE_MS
    if (this.#local) return this.#context.view.members.size === 1 || punctual
    return punctual && !guard.doubting
  }

  #available(): Backend {
    const backend = this.backend as Backend
    if (this.#local && this.#host.isClient)
      throw new CoveyError('TABLE_MISMATCH', `the table ${this.name} is local, and a client holds no data`)
    const tooFew = tooFewMembers(this.#host.liveness.inSight, this.#context.settings.minMembers)
    if (tooFew && backend === this.#shared) throw tooFew
    return backend
  }
}
