import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import { type Call, CallBatch } from './call-batch.ts'
import type { OlderForm } from './older-form.ts'
import type { Outcome, Rounds } from './rounds.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'reporter' | 'view' | 'budget' | 'requestReview'>

/** Tags in one pair of rounds. Raising it lengthens turns of the event loop. */
const BATCH_TAGS = 1_024

/** Stamps by tag. Zero stands for whatever record some member has. */
export type Stamps = ReadonlyMap<string, number>

/** One table's work, which runs in turn, since a member holds one fence for each caller. */
interface Queue {
  readonly calls: Call[]
  readonly spreads: (() => Promise<void>)[]
  running: { readonly calls: readonly Call[]; readonly epoch: number } | undefined
}

/** Runs this member's invalidations. Calls that come while one is under way share the next. */
export class Invalidator {
  readonly #context: Context
  readonly #rounds: Rounds
  readonly #olderForm: OlderForm
  readonly #queues = new Map<string, Queue>()

  constructor(context: Context, rounds: Rounds, olderForm: OlderForm) {
    this.#context = context
    this.#rounds = rounds
    this.#olderForm = olderForm
  }

  /** Whatever is under way began under this layout, and its callers still wait for it. */
  get done(): boolean {
    const { epoch } = this.#context.view.layout
    return [...this.#queues.values()].every(
      ({ spreads, running }) =>
        spreads.length === 0 && running?.epoch === epoch && running.calls.some(({ sink }) => sink),
    )
  }

  /** Resolves to how many entries were removed, or to nothing if the cluster needs the older form. */
  invalidate(table: string, tags: readonly string[], id?: number): Promise<number | undefined> {
    const { runtime, settings, budget } = this.#context
    const bytes = tags.reduce((sum, { length }) => sum + length, OPERATION_BYTES)
    const deadlineMs = runtime.now() + settings.timeoutMs
    budget.take(bytes)
    return new Promise((resolve, reject) =>
      this.#enqueue(table, ({ calls }) =>
        calls.push({ tags, id, deadlineMs, bytes, sink: { resolve, reject } }),
      ),
    )
  }

  /**
   * Takes records that have their stamps to every member, unless this member changes sides first. The other members
   * may lack those from `since` on.
   */
  spread(table: string, stamps: Stamps, since: number): Promise<void> {
    const { memberId } = this.#context.view
    return new Promise((resolve, reject) => {
      const start = async () => {
        if (this.#context.view.memberId !== memberId) return
        if ((await this.#spread(table, stamps)) === 'older')
          await this.#olderForm.deliver(table, stamps, since)
      }
      this.#enqueue(table, ({ spreads }) => spreads.push(() => start().then(resolve, reject)))
    })
  }

  adopt(): void {
    const { view, settings } = this.#context
    const tooFew = tooFewMembers(view.members.size, settings.minMembers, ': the invalidation may still apply')
    if (tooFew) this.#reject(Number.POSITIVE_INFINITY, () => tooFew)
  }

  tick(nowMs: number): void {
    const late = 'not every member acknowledged the invalidation in time: it may still apply'
    this.#reject(nowMs, () => new CoveyError('TIMEOUT', late))
  }

  stop(): void {
    this.#reject(Number.POSITIVE_INFINITY, closedError)
  }

  #enqueue(table: string, add: (queue: Queue) => void): void {
    const known = this.#queues.get(table)
    const queue = known ?? { calls: [], spreads: [], running: undefined }
    add(queue)
    if (known) return
    this.#queues.set(table, queue)
    this.#drain(table, queue).catch(this.#context.reporter.failure)
  }

  async #drain(table: string, queue: Queue): Promise<void> {
    while (queue.calls.length + queue.spreads.length > 0) {
      const spread = queue.spreads.shift()
      const calls = spread ? [] : takeBatch(queue.calls)
      const { epoch } = this.#context.view.layout
      queue.running = { calls, epoch }
      await (spread?.() ?? this.#runCalls(table, calls))
      if (spread || !this.#context.view.balanced) this.#context.requestReview()
    }
    this.#queues.delete(table)
  }

  async #runCalls(table: string, calls: readonly Call[]): Promise<void> {
    try {
      // On another side, the calls that someone still waits for are made afresh. The hand-over covers the rest.
      for (let open = calls; open.length > 0; open = open.filter(({ sink }) => sink)) {
        const batch = new CallBatch(open)
        let outcome = await this.#rounds.run(table, batch)
        // The member that ran a repeated call first may have reached only some of the others.
        if (outcome === 'done' && batch.repeatedTags.size > 0)
          outcome = await this.#spread(table, new Map([...batch.repeatedTags].map((tag) => [tag, 0])))
        if (outcome === 'gone') throw new CoveyError('TABLE_MISMATCH', `${table} is not shared here`)
        if (outcome === 'moved') continue
        for (const call of open)
          this.#end(call)?.resolve(outcome === 'done' ? batch.counts.get(call) : undefined)
      }
    } catch (thrown) {
      for (const call of calls) this.#end(call)?.reject(toCoveyError(thrown))
    }
  }

  async #spread(table: string, given: Stamps): Promise<Outcome> {
    const { memberId } = this.#context.view
    const all = [...given.keys()]
    for (let first = 0; first < all.length; first += BATCH_TAGS) {
      if (this.#context.view.memberId !== memberId) return 'moved'
      const tags = all.slice(first, first + BATCH_TAGS)
      const outcome = await this.#rounds.run(table, {
        tags,
        wanted: 'stamps',
        callIds: [],
        decide: (answers) => {
          const stamps = tags.map((tag, at) =>
            Math.max(given.get(tag) as number, ...answers.map(({ byTag }) => byTag[at] as number)),
          )
          return { tags: tags.filter((_, at) => stamps[at]), stamps: stamps.filter(Boolean), receipts: [] }
        },
      })
      if (outcome !== 'done') return outcome
    }
    return 'done'
  }

  /** Rejects the calls whose deadline is at `upToMs` or earlier. Those that have not begun never will. */
  #reject(upToMs: number, error: () => CoveyError): void {
    for (const { calls, running } of this.#queues.values()) {
      const kept = calls.findIndex(({ deadlineMs }) => deadlineMs > upToMs)
      const late = (running?.calls ?? []).filter(({ deadlineMs }) => deadlineMs <= upToMs)
      for (const call of late.concat(calls.splice(0, kept === -1 ? calls.length : kept)))
        this.#end(call)?.reject(error())
    }
  }

  #end(call: Call): Call['sink'] {
    const { sink } = call
    call.sink = undefined
    if (sink) this.#context.budget.release(call.bytes)
    return sink
  }
}

function takeBatch(calls: Call[]): Call[] {
  let count = 0
  for (let tags = 0; tags < BATCH_TAGS && count < calls.length; count++)
    tags += (calls[count] as Call).tags.length
  return calls.splice(0, count)
}
