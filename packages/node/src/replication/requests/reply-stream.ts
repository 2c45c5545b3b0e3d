import type { Stored } from '@covey/storage'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { JournalAck, Loan } from '../../base/generated/covey/v1/peer.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { LinkContext } from '../../cluster/links/context.ts'
import { emptyData, HIGH_WATER_BYTES } from '../../cluster/links/data-link.ts'
import type { Channel } from '../../transport/channels/network.ts'
import { type Reply, ReplyStatus } from './replies.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'reporter' | 'clock' | 'view' | 'network' | 'detours' | 'nextSerial'
>

/** Batches the acknowledgements and replies for one incoming channel into as few frames as it can. */
export class ReplyStream {
  acks: JournalAck[] = []
  /** The latest `answeredBelow` that the other end has sent. */
  answeredBelow = 0
  /** Set once the other end borrows near copies. */
  loan: { take(): Loan | undefined } | undefined
  readonly sendSoon: () => void
  readonly #context: Context
  readonly #channel: Channel
  readonly #replies = new ByteWriter()

  constructor(context: Context, channel: Channel) {
    this.#context = context
    this.#channel = channel
    this.sendSoon = oncePerTurn(context.runtime, () => this.send())
  }

  /** Replies can back up, since a few small requests can ask for many large values. */
  get congested(): boolean {
    return this.#channel.queuedBytes >= 2 * HIGH_WATER_BYTES
  }

  add(id: number, { status, value }: Reply): void {
    this.addResult(id, value, status)
  }

  addResult(id: number, value: Stored | undefined, status: number = ReplyStatus.done): void {
    this.#replies.uint(id)
    this.#replies.u8(status)
    this.#replies.stored(value)
    if (this.#replies.length >= HIGH_WATER_BYTES) this.send()
  }

  send(): void {
    const loan = this.loan?.take()
    if (this.acks.length === 0 && this.#replies.length === 0 && !loan) return
    const data = emptyData(this.#context)
    data.loan = loan
    data.acks = this.acks
    if (this.#replies.length > 0) data.replies = this.#replies.takePooled()
    this.acks = []
    this.#channel.send({ data })
  }
}
