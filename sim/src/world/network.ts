import { type ChannelHandler, Frame, type Network } from '@covey/node/simulation'
import { End } from './connection.ts'
import type { Process } from './process.ts'
import type { Random } from './random.ts'
import type { Scheduler } from './scheduler.ts'

// As in the gRPC transport.
const DIAL_TIMEOUT_MS = 2_000
const KEEPALIVE_MS = 10_000
const SYN_RETRANSMIT_MS = 1_000

/** Hosts joined by links that can be slow, lossy, or cut in either direction. */
export class VirtualNetwork {
  readonly scheduler: Scheduler
  /** A lost packet delays its stream by a retransmission. Harsher than TCP, it also loses control messages. */
  loss = 0
  extraDelayMs = 0
  /** Set it to count the bytes of control messages. */
  controlBytes: number | undefined
  dataFrames = 0
  /** Set it to give every packet the same delay. */
  steadyLatencyMs: number | undefined
  readonly #random: Random
  readonly #listeners = new Map<string, Process>()
  readonly #ends = new Set<End>()
  /** How many faults cut each direction of each link. */
  readonly #cuts = new Map<number, number>()

  constructor(scheduler: Scheduler, random: Random) {
    this.scheduler = scheduler
    this.#random = random
    this.#keepAlive()
  }

  /** Gives the process its view of the network, and these addresses. */
  attach(process: Process, addresses: readonly string[]): Network {
    for (const address of addresses) this.#listeners.set(address, process)
    return { dial: (address, handler) => this.#dial(process, address, handler) }
  }

  /** Returns what mends the link. */
  cut(from: number, to: number): () => void {
    const link = from * 1_000 + to
    this.#cuts.set(link, (this.#cuts.get(link) ?? 0) + 1)
    return () => this.#cuts.set(link, (this.#cuts.get(link) as number) - 1)
  }

  closeSocketsOf(process: Process): void {
    for (const end of this.#ends) if (end.process === process) end.close()
  }

  breakOneStream(): void {
    const end = this.#random.pick([...this.#ends])
    end?.peer?.fail()
    end?.fail()
  }

  /** Silences the connections that are open between two processes, and lets new ones be made. */
  forgetConnections(one: Process, other: Process): void {
    for (const end of this.#ends) {
      const processes = [end.process, end.peer?.process]
      if (processes.includes(one) && processes.includes(other)) end.forgotten = true
    }
  }

  forget(end: End): void {
    this.#ends.delete(end)
  }

  /** Whether a connection could be made, were no packet lost. */
  connects(one: Process, other: Process): boolean {
    return this.#linked(one, other) && this.#linked(other, one)
  }

  /** Whether one packet gets through now. */
  carries(from: Process, to: Process): boolean {
    return this.#linked(from, to) && !(this.loss > 0 && this.#random.chance(this.loss))
  }

  swallows(frame: Frame): boolean {
    if (frame.data) this.dataFrames++
    if (frame.control === undefined) return false
    if (this.controlBytes !== undefined) this.controlBytes += Frame.encode(frame).finish().length
    return this.loss > 0 && this.#random.chance(this.loss)
  }

  latencyMs(from: Process, to: Process): number {
    if (this.steadyLatencyMs !== undefined) return this.steadyLatencyMs
    const extraMs = this.extraDelayMs > 0 && from !== to ? this.#random.between(0, this.extraDelayMs) : 0
    return this.#random.between(0.05, 1) + extraMs
  }

  #linked(from: Process, to: Process): boolean {
    return (
      from.state !== 'vanished' && to.state !== 'vanished' && !this.#cuts.get(from.host * 1_000 + to.host)
    )
  }

  #dial(from: Process, address: string, handler: ChannelHandler): End {
    const end = new End(this, from)
    end.handler = handler
    this.#ends.add(end)
    const attempt = () => {
      const to = this.#listeners.get(address)
      if (end.closed || end.peer || (to && !(this.carries(from, to) && this.carries(to, from)))) return
      if (!to || to.dead) {
        end.fail({ reason: 'refused', message: `nothing listens at ${address}` })
        return
      }
      end.peer = new End(this, to)
      end.peer.peer = end
      this.#ends.add(end.peer)
      end.transmit()
    }
    const roundTripMs = this.#random.between(0.2, 3) + this.#random.between(0, this.extraDelayMs)
    this.scheduler.after(roundTripMs, () => {
      attempt()
      if (end.peer || end.closed) return
      this.scheduler.after(SYN_RETRANSMIT_MS, attempt)
      this.scheduler.after(DIAL_TIMEOUT_MS, () => {
        if (!end.peer) end.fail({ reason: 'unreachable', message: `${address} does not answer` })
      })
    })
    return end
  }

  #keepAlive(): void {
    const { nowMs } = this.scheduler
    for (const end of this.#ends) {
      const { process, peer } = end
      if (!peer) continue
      const reachable = !end.forgotten && this.connects(process, peer.process)
      if (reachable && peer.closed) end.silentSinceMs ??= nowMs - KEEPALIVE_MS / 2
      else if (reachable && peer.process.state === 'running') end.silentSinceMs = undefined
      else end.silentSinceMs ??= nowMs
      if (nowMs - (end.silentSinceMs ?? nowMs) >= KEEPALIVE_MS) end.fail()
    }
    this.scheduler.after(1_000, () => this.#keepAlive())
  }
}
