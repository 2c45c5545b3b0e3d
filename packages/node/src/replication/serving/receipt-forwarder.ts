import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { type Member, Phase } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { readReceipts, writeReceipts } from '../../data/replicas/change.ts'
import type { Receipt, Receipts } from '../../data/replicas/receipts.ts'
import { ReplyStatus } from '../requests/replies.ts'
import type { ClientSessions } from './client-sessions.ts'
import type { KeptReplies } from './kept-replies.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view' | 'requestReview'>

/** Calls `take` on another member. */
export type SendReceipts = (member: Member, packed: Uint8Array) => Promise<unknown>

/** Stands in for the issuer of forwarded receipts. No member has this id. */
const FORWARDED = 0
/** Of each client's latest requests. Only those that were in flight when it stalled can come again. */
const MAX_PER_CLIENT = 4_096

/**
 * A handoff does not wait long for a client. One that stalled may later send a write again to an owner that held no
 * copy when it first ran. So before a handoff ends, members pass on what they know of such clients' requests.
 */
export class ReceiptForwarder {
  readonly #context: Context
  readonly #sessions: ClientSessions
  readonly #kept: KeptReplies
  readonly #receipts: Receipts
  readonly #send: SendReceipts
  #forwarding: { ended: boolean } | undefined

  constructor(
    context: Context,
    sessions: ClientSessions,
    kept: KeptReplies,
    receipts: Receipts,
    send: SendReceipts,
  ) {
    this.#context = context
    this.#sessions = sessions
    this.#kept = kept
    this.#receipts = receipts
    this.#send = send
  }

  adopt(): void {
    this.#forwarding = undefined
  }

  /** Call once the member has stopped waiting for clients. The first call under a layout sends the receipts. */
  isDone(): boolean {
    const { view } = this.#context
    // Compat 0.1: its members know no receipts.
    if (view.layout.phase !== Phase.PHASE_SWITCHED || !view.supports('ordered-writes')) return true
    this.#forwarding ??= this.#forward(this.#sessions.lagging.flatMap((client) => this.#receiptsOf(client)))
    return this.#forwarding.ended
  }

  take(packed: Uint8Array): void {
    const nowMs = this.#context.runtime.now()
    for (const receipt of readReceipts(new ByteReader(packed))) {
      if (this.#receipts.resultsOf(receipt.origin, receipt.serial).length === 0)
        this.#receipts.add(FORWARDED, receipt, nowMs)
      this.#sessions.expect(receipt.origin)
    }
  }

  /** A client asks an owner that is still a member again, so only the word of those that go is passed on. */
  #receiptsOf(client: number): Receipt[] {
    const { view } = this.#context
    const own = (view.me.leaving ? this.#kept.of(client) : []).flatMap(({ id, reply }) =>
      reply?.status === ReplyStatus.done ? { origin: client, serial: id, result: reply.value } : [],
    )
    const inherited = this.#receipts.of(client, (issuer) => !view.members.has(issuer))
    return [...own, ...inherited].sort((a, b) => b.serial - a.serial).slice(0, MAX_PER_CLIENT)
  }

  #forward(receipts: readonly Receipt[]): { ended: boolean } {
    const forwarding = { ended: receipts.length === 0 }
    if (forwarding.ended) return forwarding
    const writer = new ByteWriter()
    writeReceipts(writer, receipts)
    const packed = writer.take()
    Promise.allSettled(this.#context.view.others.map((member) => this.#send(member, packed))).then(() => {
      forwarding.ended = true
      this.#context.requestReview()
    })
    return forwarding
  }
}
