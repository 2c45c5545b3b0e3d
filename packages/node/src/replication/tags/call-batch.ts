import type { Sink } from '../../base/runtime/sink.ts'
import type { CallReceipt, Fenced } from './procedures.ts'
import type { Decision, Proposal } from './rounds.ts'

/** One call of `invalidateTags`. */
export interface Call {
  readonly tags: readonly string[]
  /** A client's call has one, since the client may send it again. */
  readonly id: number | undefined
  readonly deadlineMs: number
  readonly bytes: number
  /** Until the caller has its answer, which is nothing if the cluster needs the older form. */
  sink: Sink<number | undefined> | undefined
}

/** Calls that share their two rounds and their stamp. */
export class CallBatch implements Proposal {
  readonly wanted = 'counts'
  readonly tags: readonly string[]
  readonly callIds: readonly number[]
  /** By call, once decided. An entry that several calls name counts for the first. */
  readonly counts = new Map<Call, number>()
  /** Of the calls that had taken effect at some member before, and so get no new stamp. */
  readonly repeatedTags = new Set<string>()
  readonly #calls: readonly Call[]

  constructor(calls: readonly Call[]) {
    this.#calls = calls
    this.tags = [...new Set(calls.flatMap(({ tags }) => tags))]
    this.callIds = calls.flatMap(({ id }) => id ?? [])
  }

  decide(answers: readonly Fenced[]): Decision {
    const earlier = new Map(answers.flatMap(({ receipts }) => receipts))
    const totalAt = (at: number) => answers.reduce((sum, { byTag }) => sum + (byTag[at] as number), 0)
    const uncounted = new Map(this.tags.map((tag, at) => [tag, totalAt(at)]))
    const receipts: CallReceipt[] = []
    const tags: string[] = []
    for (const call of this.#calls) {
      let count = call.id === undefined ? undefined : earlier.get(call.id)
      if (count !== undefined) {
        for (const tag of call.tags) this.repeatedTags.add(tag)
      } else {
        const own = call.tags.filter((tag) => uncounted.has(tag))
        count = own.reduce((sum, tag) => sum + (uncounted.get(tag) as number), 0)
        for (const tag of own) uncounted.delete(tag)
        tags.push(...own)
      }
      this.counts.set(call, count)
      if (call.id === undefined) continue
      earlier.set(call.id, count)
      receipts.push([call.id, count])
    }
    // The stamp is not read from the clock: this member may have been paused since the answers were given, and
    // another may have ended the call long ago.
    const stamp = Math.max(...answers.map((answer) => answer.stamp)) + 1
    return { tags, stamps: tags.map(() => stamp), receipts }
  }
}
