import type { ClusterContext } from '../../cluster/layout/context.ts'
import { REWRITE } from '../../data/operations/rewrite.ts'
import { WRITE } from '../../data/operations/writes.ts'
import { type Change, type EntryChange, subjectOf } from '../../data/replicas/change.ts'
import type { Requester } from '../requests/requester.ts'
import type { PendingWrite } from './pending-write.ts'

type Context = Pick<ClusterContext, 'settings' | 'clock' | 'view'>

/** Asks a key's owner to make a plain write again, after the owner has answered `overtaken`. */
export class Rewriter {
  readonly #context: Context
  readonly #send: Requester['send']
  /** How many rewrites are under way, by subject. */
  readonly #unfinished = new Map<string, number>()

  constructor(context: Context, send: Requester['send']) {
    this.#context = context
    this.#send = send
  }

  /** While a key is being rewritten, its later writes must go through the owner too, to stay in order. */
  isRewriting(change: Change): boolean {
    return this.#unfinished.size > 0 && this.#unfinished.has(this.#subjectOf(change))
  }

  /** `giveUp` gets the write as it was first sent, under the present layout, if the owner does not make it. */
  rewrite(write: PendingWrite, giveUp?: (change: Change) => void): void {
    const { view, clock, settings } = this.#context
    const { table, partition, key, entry } = write.change as EntryChange
    const { value, extra, stamp, writer } = entry
    const subject = this.#subjectOf(write.change)
    this.#count(subject, 1)
    const sink = {
      resolve: (found: boolean | undefined) => {
        this.#count(subject, -1)
        write.resolveRewritten(found)
      },
      reject: (error: Parameters<PendingWrite['reject']>[0]) => {
        this.#count(subject, -1)
        const now = this.#context.view
        const id =
          now.memberId === view.memberId && error.code !== 'CLOSED' ? now.tableIds.get(name) : undefined
        if (id !== undefined) giveUp?.({ ...write.change, table: id })
        write.reject(error)
      },
    }
    const { name } = view.definitionOf(table)
    const payload = { value, ttlMs: entry.expiresAt - clock.nowMs(), extra, ack: write.ack }
    const startMs = write.deadlineMs - settings.timeoutMs
    // Compat 0.1: an older member may have joined since the write was overtaken.
    if (!view.supports('ordered-writes')) this.#send(WRITE, name, partition, key, payload, startMs, sink)
    else
      this.#send(
        REWRITE,
        name,
        partition,
        key,
        { stamp, writer, ordered: write.ordered, payload },
        startMs,
        sink,
      )
  }

  /** Has the table's name, since its id may change during a rewrite. */
  #subjectOf(change: Change): string {
    return JSON.stringify([
      this.#context.view.definitionOf(change.table).name,
      subjectOf({ ...change, table: 0 }),
    ])
  }

  #count(subject: string, by: number): void {
    const count = (this.#unfinished.get(subject) ?? 0) + by
    if (count === 0) this.#unfinished.delete(subject)
    else this.#unfinished.set(subject, count)
  }
}
