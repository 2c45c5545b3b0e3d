import { IdTable } from '../requests/id-table.ts'
import type { Reply } from '../requests/replies.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'

/** A request that is running or has run. Its reply goes to whichever stream asked last. */
export interface Kept {
  readonly id: number
  reply: Reply | undefined
  stream: ReplyStream
}

/** The replies to operations that must not run twice, by the caller's seat, until the caller has them. */
export class KeptReplies {
  readonly #bySeat = new Map<number, IdTable<Kept>>()

  hasAny(seat: number): boolean {
    return Boolean(this.#bySeat.get(seat)?.size)
  }

  keep(seat: number, kept: Kept): void {
    if (!this.#bySeat.has(seat)) this.#bySeat.set(seat, new IdTable())
    this.#bySeat.get(seat)?.add(kept)
  }

  /** Answers a request that has been here before, and returns whether it had. */
  repeat(seat: number, id: number, stream: ReplyStream): boolean {
    const kept = this.#bySeat.get(seat)?.get(id)
    if (!kept) return false
    kept.stream = stream
    if (kept.reply) stream.add(id, kept.reply)
    return true
  }

  forget(seat: number, id: number): void {
    this.#bySeat.get(seat)?.delete(id)
  }

  forgetBelow(seat: number, answeredBelow: number): void {
    for (const { id } of this.#bySeat.get(seat)?.values() ?? []) if (id < answeredBelow) this.forget(seat, id)
  }

  retain(mayAskAgain: (seat: number) => boolean): void {
    for (const seat of this.#bySeat.keys()) if (!mayAskAgain(seat)) this.#bySeat.delete(seat)
  }
}
