import { weighValue } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import { Budget } from '../../base/runtime/budget.ts'
import type { RuntimeContext } from '../../base/runtime/context.ts'
import { IdTable } from '../requests/id-table.ts'
import type { Reply } from '../requests/replies.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'

/** A kept reply's memory besides its value. */
const REPLY_BYTES = 128
/** A caller with no more replies kept than this is not the one that fills the heap. */
const FEW_REPLIES = 16

export type ReplyTarget = Pick<ReplyStream, 'add' | 'sendSoon'>

/** A request that is running or has run. Its reply goes to whichever stream asked last. */
export interface KeptReply {
  readonly id: number
  readonly repeatable: boolean
  reply: Reply | undefined
  stream: ReplyTarget
}

/** The replies to operations that must not run twice, by the caller's member id, until the caller has them. */
export class KeptReplies {
  readonly #byMemberId = new Map<number, IdTable<KeptReply>>()
  readonly #budget: Budget

  constructor({ limits, runtime }: Pick<RuntimeContext, 'limits' | 'runtime'>) {
    const what = 'replies that their callers have not confirmed'
    this.#budget = new Budget(what, limits.maxKeptReplyBytes, limits.assuredBytes, runtime.memory)
  }

  /** Why no more of this caller's operations can be run now, if that is so. */
  refusalFor(memberId: number): CoveyError | undefined {
    if (this.#budget.hasRoom || (this.#byMemberId.get(memberId)?.size ?? 0) <= FEW_REPLIES) return undefined
    return this.#budget.refusal()
  }

  hasAny(memberId: number): boolean {
    return Boolean(this.#byMemberId.get(memberId)?.size)
  }

  /** Only the replies to operations that the caller would send to another owner. */
  of(memberId: number): KeptReply[] {
    return [...(this.#byMemberId.get(memberId)?.values() ?? [])].filter(({ repeatable }) => repeatable)
  }

  keep(memberId: number, kept: KeptReply): void {
    if (!this.#byMemberId.has(memberId)) this.#byMemberId.set(memberId, new IdTable())
    this.#byMemberId.get(memberId)?.add(kept)
    this.#budget.take(bytesOf(kept))
  }

  /** `kept` may have been forgotten meanwhile, or never kept. */
  setReply(memberId: number, kept: KeptReply, reply: Reply): void {
    const isCounted = this.#byMemberId.get(memberId)?.get(kept.id) === kept
    if (isCounted) this.#budget.release(bytesOf(kept))
    kept.reply = reply
    if (isCounted) this.#budget.take(bytesOf(kept))
  }

  /** Answers a request from its kept reply if it has been here before, and returns whether it had. */
  repeat(memberId: number, id: number, stream: ReplyTarget): boolean {
    const kept = this.#byMemberId.get(memberId)?.get(id)
    if (!kept) return false
    kept.stream = stream
    if (kept.reply) stream.add(id, kept.reply)
    return true
  }

  forget(memberId: number, id: number): void {
    const replies = this.#byMemberId.get(memberId)
    const kept = replies?.get(id)
    if (kept) this.#budget.release(bytesOf(kept))
    replies?.delete(id)
  }

  forgetBelow(memberId: number, answeredBelow: number): void {
    for (const { id } of this.#byMemberId.get(memberId)?.values() ?? [])
      if (id < answeredBelow) this.forget(memberId, id)
  }

  retain(mayAskAgain: (memberId: number) => boolean): void {
    for (const memberId of this.#byMemberId.keys()) {
      if (mayAskAgain(memberId)) continue
      this.forgetBelow(memberId, Number.POSITIVE_INFINITY)
      this.#byMemberId.delete(memberId)
    }
  }
}

function bytesOf({ reply }: KeptReply): number {
  return REPLY_BYTES + weighValue(reply?.value)
}
