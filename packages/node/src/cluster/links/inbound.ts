import { CoveyError, messageOf } from '../../base/api/errors.ts'
import type { Control, Identity } from '../../base/generated/covey/v1/control.ts'
import { type Data, type Frame, type Hello, Lane, type Topology } from '../../base/generated/covey/v1/peer.ts'
import type { Channel, ChannelHandler } from '../../transport/channels/network.ts'
import { BulkSender } from './bulk-sender.ts'
import type { LinkContext } from './context.ts'
import { HIGH_WATER_BYTES } from './data-link.ts'
import { refusalOf } from './handshake.ts'
import { PartAssembler } from './part-assembler.ts'
import { PADDING_BYTES } from './path-probe.ts'
import { Tunnels } from './tunnels.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'limits' | 'runtime' | 'reporter' | 'view' | 'network' | 'detours' | 'nextSerial'
>

export interface Lanes {
  control(from: Identity, control: Control): void
  /** Returns what handles the frames of one channel. */
  data(from: Identity, sender: BulkSender): (data: Data) => void
  client(from: Identity, sender: BulkSender): ChannelHandler
  topics(from: Identity, channel: Channel): ChannelHandler
  admin(channel: Channel): ChannelHandler
  /** Nothing while this member starts, since it may not have met its cluster yet. */
  topology(): Topology | undefined
  /** Whether the member has stopped taking and answering work. Frames without data still pass. */
  isMuted(): boolean
}

interface Session {
  readonly serial: number
  readonly channel: Channel
}

/** Greets each incoming channel, and hands it to its lane. */
export class Inbound {
  readonly #context: Context
  readonly #lanes: Lanes
  readonly #tunnels: Tunnels
  /** By lane and process. */
  readonly #sessions = new Map<string, Session>()

  constructor(context: Context, lanes: Lanes) {
    this.#context = context
    this.#lanes = lanes
    this.#tunnels = new Tunnels(context)
  }

  accept(channel: Channel): ChannelHandler {
    let lane: ChannelHandler | undefined
    return {
      onFrame: (frame) => {
        try {
          if (lane) lane.onFrame(frame)
          else lane = this.#greet(channel, frame)
        } catch (cause) {
          const message = `dropped a connection whose frame could not be handled: ${messageOf(cause)}`
          this.#context.reporter.warn(new CoveyError('INTERNAL', message, { cause }))
          channel.close()
          lane?.onClose({ reason: 'broken', message })
        }
      },
      onDrain: () => lane?.onDrain?.(),
      onClose: (failure) => lane?.onClose(failure),
    }
  }

  #greet(channel: Channel, greeting: Frame): ChannelHandler | undefined {
    const { hello } = greeting
    const refusal = hello
      ? refusalOf(this.#context, hello)
      : new CoveyError('CLUSTER_MISMATCH', 'a connection must begin with a greeting')
    if (refusal) {
      channel.send({ refusal: refusal.toJSON() })
      if (refusal.code !== 'UNKNOWN_MEMBER') {
        this.#context.reporter.warn(new CoveyError(refusal.code, `refused a connection: ${refusal.message}`))
      }
    } else if (hello) {
      const handler = this.#open(channel, hello, greeting)
      if (handler) return handler
    }
    channel.close()
    return undefined
  }

  #open(
    channel: Channel,
    { lane, from, serial }: Hello,
    { detour, padding }: Frame,
  ): ChannelHandler | undefined {
    const id = `${lane}/${from?.process}`
    const replaced = this.#sessions.get(id)
    if (replaced && replaced.serial > serial) return undefined
    channel.send({
      welcome: this.#context.self,
      topology: lane === Lane.LANE_TOPOLOGY ? this.#lanes.topology() : undefined,
      padding: padding?.subarray(0, PADDING_BYTES),
    })
    if (lane === Lane.LANE_ADMIN) return this.#lanes.admin(channel)
    if (lane === Lane.LANE_PROBE || lane === Lane.LANE_TOPOLOGY || !from) return undefined
    if (lane === Lane.LANE_DETOUR) return detour && this.#tunnels.open(from, channel, detour)
    // Our own streams to the dialler have most likely failed too, and need not fall silent first.
    if (detour && !this.#context.detours.pathTo(from).via) this.#context.detours.examine(from)

    // The dialler has given the old channel up, and may have been told that a request on it never ran.
    replaced?.channel.close()
    const session = { serial, channel }
    this.#sessions.set(id, session)
    const sender = new BulkSender(this.#untilMuted(channel), from, this.#context.limits)
    const parts = new PartAssembler()
    const handler = this.#handlerOf(lane, from, channel, sender)
    return {
      onFrame: (received) => {
        const frame = received.part ? parts.add(received.part) : received
        if (!frame || (frame.data && this.#lanes.isMuted())) return
        if (!frame.ping) handler.onFrame(frame)
        else if (channel.queuedBytes < HIGH_WATER_BYTES) channel.send({ ping: frame.ping })
      },
      onDrain: () => sender.sendPart(),
      onClose: (failure) => {
        if (this.#sessions.get(id) === session) this.#sessions.delete(id)
        handler.onClose(failure)
      },
    }
  }

  #untilMuted(channel: Channel): Pick<Channel, 'send' | 'queuedBytes'> {
    return {
      send: (frame) => {
        if (!(frame.data || frame.part) || !this.#lanes.isMuted()) channel.send(frame)
      },
      get queuedBytes() {
        return channel.queuedBytes
      },
    }
  }

  #handlerOf(lane: Lane, from: Identity, channel: Channel, sender: BulkSender): ChannelHandler {
    if (lane === Lane.LANE_CLIENT) return this.#lanes.client(from, sender)
    if (lane === Lane.LANE_TOPICS) return this.#lanes.topics(from, channel)
    const onData = lane === Lane.LANE_DATA ? this.#lanes.data(from, sender) : undefined
    return {
      onFrame: ({ control, data }) => {
        if (data) onData?.(data)
        else if (control) this.#lanes.control(from, control)
      },
      onClose: () => undefined,
    }
  }
}
