import type { ClusterContext } from '../../cluster/layout/context.ts'
import { NO_BYTES } from '../../cluster/links/data-link.ts'
import type { Channel } from '../../transport/channels/network.ts'
import { maxQueueBytes, OVERHEAD_BYTES } from './limits.ts'
import type { QueueMemory } from './queue-memory.ts'
import { Recipient } from './recipient.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime'>

export const HEARTBEAT_TICKS = 10
/** A member that leaves, or a client that moves to another, does not wait for a subscriber that is this far behind. */
export const MAX_LAG_MS = 2_000

interface Item {
  readonly messages: Uint8Array
  readonly version: number
  readonly gap: boolean
  readonly last: boolean
  readonly queuedAtMs: number
}

const sizeOf = ({ messages }: Item) => messages.length + OVERHEAD_BYTES

/** What a member has queued for one other process. It outlives a broken stream, and sends the rest on the next. */
export class Session extends Recipient {
  readonly id: number
  /** Ticks since the process last spoke. */
  silentTicks = 0
  unsentBytes = 0
  readonly #context: Context
  readonly #memory: QueueMemory
  #channel: Channel | undefined
  /** Sent and not acknowledged. The first has the serial number after `#received`. */
  readonly #sent: Item[] = []
  #unsent: Item[] = []
  #sentBytes = 0
  #received: number
  #ticks = 0
  #ended = false

  constructor(context: Context, memory: QueueMemory, id: number, received: number) {
    super()
    this.#context = context
    this.#memory = memory
    this.id = id
    this.#received = received
  }

  get connected(): boolean {
    return this.#channel !== undefined
  }

  uses(channel: Channel): boolean {
    return channel === this.#channel
  }

  /** Whether a delivery that was queued by `atMs` is still worth waiting for. */
  owes(atMs: number): boolean {
    const oldest = this.#sent[0] ?? this.#unsent[0]
    if (!oldest || oldest.queuedAtMs > atMs) return false
    return this.#context.runtime.now() - oldest.queuedAtMs < MAX_LAG_MS
  }

  attach(channel: Channel, received: number): void {
    this.#channel = undefined
    this.acknowledge(received)
    this.#unsent = this.#sent.splice(0).concat(this.#unsent)
    this.unsentBytes += this.#sentBytes
    this.#sentBytes = 0
    this.#channel = channel
    this.#send()
  }

  detach(): void {
    this.#channel = undefined
  }

  push(messages: Uint8Array, version: number): void {
    if (this.unsentBytes + messages.length > maxQueueBytes(this.#context.limits)) this.overflow()
    this.#enqueue(messages, version, false, false)
  }

  pushGap(): void {
    this.#enqueue(NO_BYTES, 0, true, false)
  }

  end(): void {
    if (!this.#ended) this.#enqueue(NO_BYTES, 0, false, true)
    this.#ended = true
  }

  /** Drops the oldest messages, so that a subscriber which recovers is soon up to date. */
  overflow(): void {
    if (this.#unsent.length === 0) return
    const { queuedAtMs } = this.#unsent[0] as Item
    for (const { messages } of this.#unsent) this.#memory.release(messages)
    this.#unsent = [{ messages: NO_BYTES, version: 0, gap: true, last: this.#ended, queuedAtMs }]
    this.#memory.hold(NO_BYTES)
    this.unsentBytes = OVERHEAD_BYTES
  }

  acknowledge(received: number): void {
    for (const item of this.#sent.splice(0, Math.max(0, received - this.#received))) {
      this.#received++
      this.#sentBytes -= sizeOf(item)
      this.#memory.release(item.messages)
    }
    this.#send()
  }

  confirm(): void {
    this.#channel?.send({
      delivery: {
        serial: 0,
        messages: NO_BYTES,
        version: 0,
        gap: false,
        last: false,
        confirmed: this.version,
      },
    })
  }

  tick(): void {
    this.silentTicks++
    if (++this.#ticks % HEARTBEAT_TICKS === 0 && this.#channel?.queuedBytes === 0) this.confirm()
  }

  close(): void {
    this.#channel?.close()
    this.#channel = undefined
    for (const { messages } of [...this.#sent.splice(0), ...this.#unsent.splice(0)])
      this.#memory.release(messages)
  }

  #enqueue(messages: Uint8Array, version: number, gap: boolean, last: boolean): void {
    const item = { messages, version, gap, last, queuedAtMs: this.#context.runtime.now() }
    this.#unsent.push(item)
    this.unsentBytes += sizeOf(item)
    this.#memory.hold(messages)
    this.#send()
  }

  #send(): void {
    const channel = this.#channel
    if (!channel) return
    let count = 0
    for (; count < this.#unsent.length && this.#sentBytes < this.#context.limits.windowBytes; count++) {
      const item = this.#unsent[count] as Item
      const { messages, version, gap, last } = item
      const serial = this.#received + this.#sent.push(item)
      this.#sentBytes += sizeOf(item)
      this.unsentBytes -= sizeOf(item)
      channel.send({ delivery: { serial, messages, version, gap, last, confirmed: 0 } })
    }
    if (count > 0) this.#unsent.splice(0, count)
  }
}
