import { IdTable } from '../requests/id-table.ts'
import type { Reply } from '../requests/replies.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'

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
    this.#byMemberId.get(memberId)?.delete(id)
  }

  forgetBelow(memberId: number, answeredBelow: number): void {
    for (const { id } of this.#byMemberId.get(memberId)?.values() ?? [])
      if (id < answeredBelow) this.forget(memberId, id)
  }

  retain(mayAskAgain: (memberId: number) => boolean): void {
    for (const memberId of this.#byMemberId.keys())
      if (!mayAskAgain(memberId)) this.#byMemberId.delete(memberId)
  }
}
