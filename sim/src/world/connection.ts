import type { Channel, ChannelFailure, ChannelHandler, Frame } from '@covey/node/simulation'
import type { VirtualNetwork } from './network.ts'
import type { Process } from './process.ts'

const FIRST_RETRANSMIT_MS = 200
const BROKEN: ChannelFailure = { reason: 'broken', message: 'the connection broke' }

/** A frame, or the end of the stream. */
type Segment = Frame | 'end'

/** One end of a TCP connection: what it sends arrives in order, or the connection breaks. */
export class End implements Channel {
  readonly process: Process
  handler: ChannelHandler | undefined
  peer: End | undefined
  closed = false
  queuedBytes = 0
  /** No packet of it arrives any more, as when a firewall has forgotten it. */
  forgotten = false
  /** Since when the other end has been out of reach, for the keepalive. */
  silentSinceMs: number | undefined
  readonly #network: VirtualNetwork
  #outgoing: Segment[] = []
  #transmitting = false
  /** What has arrived since `pause`. It still counts towards the sender's `queuedBytes`. */
  #unread: Segment[] | undefined

  constructor(network: VirtualNetwork, process: Process) {
    this.#network = network
    this.process = process
  }

  send(frame: Frame): void {
    if (this.closed || this.#network.swallows(frame)) return
    this.queuedBytes += payloadBytes(frame)
    this.#outgoing.push(frame)
    this.transmit()
  }

  pause(): void {
    this.#unread ??= []
  }

  resume(): void {
    if (!this.#unread) return
    this.process.defer(() => {
      const unread = this.#unread ?? []
      this.#unread = undefined
      for (const segment of unread) this.#read(segment)
    })
  }

  close(): void {
    if (this.closed) return
    this.closed = true
    this.resume()
    this.#network.forget(this)
    this.#outgoing.push('end')
    this.transmit()
  }

  /** Loses what has not arrived, and tells this end's process. */
  fail(failure = BROKEN): void {
    if (this.closed) return
    this.#outgoing = []
    this.#network.forget(this)
    this.process.input(() => {
      if (this.closed) return
      this.close()
      this.handler?.onClose(failure)
    })
  }

  transmit(retransmitMs = FIRST_RETRANSMIT_MS): void {
    const { peer } = this
    if (this.#transmitting || !peer || this.#outgoing.length === 0) return
    const network = this.#network
    const count = this.#outgoing.length
    this.#transmitting = true
    network.scheduler.after(network.latencyMs(this.process, peer.process), () => {
      if (!this.forgotten && network.carries(this.process, peer.process)) {
        this.#transmitting = false
        this.#deliver(peer, this.#outgoing.splice(0, count))
        this.transmit()
      } else if (!this.closed && !this.process.dead) {
        network.scheduler.after(retransmitMs, () => {
          this.#transmitting = false
          this.transmit(retransmitMs * 2)
        })
      }
    })
  }

  #deliver(peer: End, segments: Segment[]): void {
    // A socket that is closed answers with a reset.
    if (peer.closed && this.#network.carries(peer.process, this.process)) this.fail()
    for (const segment of segments) peer.process.input(() => peer.#read(segment))
  }

  #read(segment: Segment): void {
    if (this.#unread) {
      this.#unread.push(segment)
    } else if (segment === 'end') {
      this.fail()
    } else {
      const sender = this.peer as End
      sender.#taken(payloadBytes(segment))
      if (this.closed) return
      this.handler ??= this.process.accept?.(this)
      this.handler?.onFrame(segment)
    }
  }

  #taken(bytes: number): void {
    this.queuedBytes -= bytes
    if (bytes === 0 || this.queuedBytes > 0) return
    this.process.input(() => {
      if (!this.closed) this.handler?.onDrain?.()
    })
  }
}

function payloadBytes({ data, part }: Frame): number {
  if (!data) return part?.bytes.length ?? 0
  return data.updates.reduce(
    (bytes, { update }) => bytes + update.length,
    data.requests.length + data.replies.length,
  )
}
