import { hostname } from 'node:os'
import { performance } from 'node:perf_hooks'
import type { CoveyError } from '../base/api/errors.ts'
import type { CoveyNode, NodeOptions } from '../base/api/types.ts'
import { Frame } from '../base/generated/covey/v1/peer.ts'
import { detached } from '../base/runtime/detached.ts'
import { Reporter } from '../base/runtime/reporter.ts'
import { SystemRuntime } from '../base/runtime/system-runtime.ts'
import { timers } from '../base/runtime/system-timers.ts'
import type { Acceptor, Channel, ChannelFailure, ChannelHandler } from '../transport/channels/network.ts'
import { parseNodeOptions } from '../wiring/node-options.ts'
import { advanceClock } from './advance-clock.ts'
import { MemberCore } from './member-core.ts'
import { Node } from './node.ts'

const BROKEN: ChannelFailure = { reason: 'broken', message: 'the connection broke' }

interface Host {
  readonly address: string
  readonly ends: Set<End>
  readonly onError: (error: unknown) => void
}

/** One end of a connection. Frames are encoded, so that members share no objects. */
class End implements Channel {
  readonly host: Host
  peer: End | undefined
  handler: ChannelHandler | undefined
  accept: Acceptor | undefined
  queuedBytes = 0
  #closed = false

  constructor(host: Host) {
    this.host = host
    host.ends.add(this)
  }

  send(frame: Frame): void {
    const { peer } = this
    if (this.#closed || !peer) return
    const bytes = Frame.encode(frame).finish()
    this.queuedBytes += bytes.length
    peer.#later(() => {
      peer.handler ??= peer.accept?.(peer)
      peer.handler?.onFrame(Frame.decode(bytes))
    })
    this.#later(() => {
      this.queuedBytes -= bytes.length
      if (this.queuedBytes === 0) this.handler?.onDrain?.()
    })
  }

  close(): void {
    if (this.#closed) return
    this.#closed = true
    this.host.ends.delete(this)
    this.peer?.fail(BROKEN)
  }

  fail(failure: ChannelFailure): void {
    this.#later(() => {
      this.close()
      this.handler?.onClose(failure)
    })
  }

  #later(task: () => void): void {
    timers.setImmediate(() => {
      try {
        if (!this.#closed) task()
      } catch (error) {
        this.host.onError(error)
      }
    })
  }
}

/** Members in one process share a clock, so it is only a test that sets the cluster's time apart from it. */
class SkewlessReporter extends Reporter {
  override warn(error: CoveyError, topic?: string): void {
    if (error.code !== 'CLOCK_SKEW') super.warn(error, topic)
  }
}

/** Production members on real timers, joined by queues instead of sockets. */
export class InMemoryNetwork {
  readonly #listeners = new Map<string, { host: Host; core: MemberCore; accept: Acceptor }>()
  #sides: ReadonlyMap<string, number> = new Map()

  /** The name is also the host of its address. */
  start(name: string, options: NodeOptions): Promise<CoveyNode> {
    return detached(() => this.#start(name, options))
  }

  /** Lets only addresses on the same side reach each other. */
  arrange(sides: readonly (readonly string[])[]): void {
    this.#sides = new Map(sides.flatMap((side, index) => side.map((address) => [address, index] as const)))
    for (const { host } of this.#listeners.values()) {
      for (const end of host.ends) if (end.peer && !this.#linked(host, end.peer.host)) end.fail(BROKEN)
    }
  }

  /** All clocks move in one step, so no member sees another ahead of it. */
  advanceClocks(byMs: number): void {
    for (const { core } of this.#listeners.values()) advanceClock(core, byMs)
  }

  /** Lets the members run for that long, even under a test's fake timers. */
  run(forMs: number): Promise<void> {
    return new Promise((resolve) => timers.setTimeout(resolve, forMs))
  }

  async #start(name: string, options: NodeOptions): Promise<CoveyNode> {
    const settings = parseNodeOptions({ ...options, name })
    const address = `${name}:${settings.port}`
    const reporter = new SkewlessReporter(settings.logger, () => performance.now())
    const host = { address, ends: new Set<End>(), onError: reporter.failure }
    const core = new MemberCore({
      name,
      address,
      zone: settings.zone ?? hostname(),
      settings,
      runtime: new SystemRuntime(reporter.failure),
      network: { dial: (to, handler) => this.#dial(host, to, handler) },
      reporter,
    })
    const node = new Node(core, async () => {
      this.#listeners.delete(address)
      for (const end of host.ends) end.close()
    })
    this.#listeners.set(address, { host, core, accept: Node.acceptor(node) })
    try {
      await core.joining.joinSeeds()
      core.started = true
    } catch (error) {
      await node.close()
      throw error
    }
    return node
  }

  #linked(one: Host, other: Host): boolean {
    return this.#sides.get(one.address) === this.#sides.get(other.address)
  }

  #dial(from: Host, address: string, handler: ChannelHandler): Channel {
    const end = new End(from)
    end.handler = handler
    const listener = this.#listeners.get(address)
    if (listener && this.#linked(from, listener.host)) {
      end.peer = new End(listener.host)
      end.peer.peer = end
      end.peer.accept = listener.accept
    } else {
      // Like a firewall that rejects: members notice that in a third of the time that silence takes.
      end.fail({ reason: 'refused', message: `${address} refuses connections` })
    }
    return end
  }
}
