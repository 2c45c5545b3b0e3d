import { roughBytes, type Stored } from '@covey/storage'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { JournalAck, Loan } from '../../base/generated/covey/v1/peer.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { BulkSender } from '../../cluster/links/bulk-sender.ts'
import { emptyData, HIGH_WATER_BYTES } from '../../cluster/links/data-link.ts'
import { type Reply, ReplyStatus } from './replies.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'clock' | 'view'>

const MAX_QUEUED_BYTES = 2 * HIGH_WATER_BYTES

/** Batches the acknowledgements and replies for one incoming channel into as few frames as it can. */
export class ReplyStream {
  acks: JournalAck[] = []
  /** The latest `answeredBelow` that the other end has sent. */
  answeredBelow = 0
  /** Set once the other end borrows near copies. */
  loan: { take(): Loan | undefined } | undefined
  readonly sendSoon: () => void
  readonly #context: Context
  readonly #sender: BulkSender
  readonly #replies = new ByteWriter()

  constructor(context: Context, sender: BulkSender) {
    this.#context = context
    this.#sender = sender
    this.sendSoon = oncePerTurn(context.runtime, () => this.send())
  }

  /** Replies can back up, since a few small requests can ask for many large values. */
  get congested(): boolean {
    return this.#sender.queuedBytes + this.#sender.heldBytes >= MAX_QUEUED_BYTES
  }

  /** Not even small replies pass. */
  get blocked(): boolean {
    return this.#sender.queuedBytes >= MAX_QUEUED_BYTES
  }

  add(id: number, { status, value, lends }: Reply): void {
    if (status === ReplyStatus.done && !lends) this.addResult(id, value)
    else this.#addInOrder(id, value, status)
  }

  /** A large result leaves in a bulk frame of its own, so later ones may pass it. */
  addResult(id: number, value: Stored | undefined): void {
    if (roughBytes(value) < this.#context.limits.largeValueBytes || !this.#sender.enabled) {
      this.#addInOrder(id, value, ReplyStatus.done)
      return
    }
    this.send()
    this.#write(id, value, ReplyStatus.done)
    const data = emptyData(this.#context)
    data.replies = this.#replies.takePooled()
    data.bulk = true
    this.#sender.send({ data })
  }

  send(): void {
    const loan = this.loan?.take()
    if (this.acks.length === 0 && this.#replies.length === 0 && !loan) return
    const data = emptyData(this.#context)
    data.loan = loan
    data.acks = this.acks
    if (this.#replies.length > 0) data.replies = this.#replies.takePooled()
    this.acks = []
    this.#sender.send({ data })
  }

  #addInOrder(id: number, value: Stored | undefined, status: number): void {
    this.#write(id, value, status)
    if (this.#replies.length >= HIGH_WATER_BYTES) this.send()
  }

  #write(id: number, value: Stored | undefined, status: number): void {
    this.#replies.uint(id)
    this.#replies.u8(status)
    this.#replies.stored(value)
  }
}
