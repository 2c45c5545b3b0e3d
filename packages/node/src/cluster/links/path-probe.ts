import type { Identity } from '../../base/generated/covey/v1/control.ts'
import { Lane } from '../../base/generated/covey/v1/peer.ts'
import type { Channel } from '../../transport/channels/network.ts'
import type { LinkContext } from './context.ts'
import { dialVia } from './detour.ts'
import { helloTo } from './handshake.ts'

type Context = Pick<LinkContext, 'self' | 'settings' | 'network' | 'nextSerial'>

/** More than a jumbo frame holds, since a link may lose only full-sized packets. */
export const PADDING_BYTES = 10_000

/** One greeting over one path, on a connection of its own, so that no backlog can delay its answer. */
export class PathProbe {
  readonly via: Identity | undefined
  outcome: 'pending' | 'answered' | 'failed' = 'pending'
  readonly #channel: Channel

  constructor(context: Context, peer: Identity, via: Identity | undefined) {
    this.via = via
    this.#channel = dialVia(context, peer, via, {
      onFrame: ({ welcome }) => this.#end(welcome ? 'answered' : 'failed'),
      onClose: () => this.#end('failed'),
    })
    // The topology lane is used because both members and clients may dial it.
    this.#channel.send({
      ...helloTo(context, Lane.LANE_TOPOLOGY, peer),
      padding: new Uint8Array(PADDING_BYTES),
    })
  }

  close(): void {
    this.#channel.close()
  }

  #end(outcome: 'answered' | 'failed'): void {
    this.outcome = outcome
    this.close()
  }
}
