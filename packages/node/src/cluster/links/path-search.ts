import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { LinkContext } from './context.ts'
import { PathProbe } from './path-probe.ts'

type Context = Pick<LinkContext, 'self' | 'settings' | 'network' | 'nextSerial'>

/** The path in use has this long to answer, before another may take its place. */
const PATIENCE_TICKS = 10
/** Another path must answer this far ahead of the one in use, since a peer that wakes answers on all within moments. */
const LEAD_TICKS = 3
/** A probe may take as long as a dial. */
export const PROBE_TICKS = 20

/** `kept`: the path in use answers. `nowhere`: none does. Otherwise, the probe of a better one. */
export type Finding = 'kept' | 'nowhere' | PathProbe

/**
 * Races the path in use against others. Silence alone cannot tell a failed link from a large frame, a
 * stalled peer or a dead one, but only with a failed link does one path answer and another not.
 */
export class PathSearch {
  readonly #current: PathProbe | undefined
  readonly #others: PathProbe[]
  #ticks = 0
  #leadTicks = 0

  /** With no `current`, the first path to answer will do. Among `others`, earlier ones are preferred. */
  constructor(
    context: Context,
    peer: Identity,
    current: { via: Identity | undefined } | undefined,
    others: readonly (Identity | undefined)[],
  ) {
    this.#current = current && new PathProbe(context, peer, current.via)
    this.#others = others.map((via) => new PathProbe(context, peer, via))
  }

  /** Returns nothing while the race is open. Time is counted in ticks, so that our own stall decides nothing. */
  tick(): Finding | undefined {
    const outcome = this.#current?.outcome ?? 'failed'
    if (outcome === 'answered') return 'kept'
    this.#ticks++
    const found = this.#others.find(({ outcome }) => outcome === 'answered')
    if (!found) {
      const open = [this.#current, ...this.#others].some((probe) => probe?.outcome === 'pending')
      return this.#ticks >= (open ? PROBE_TICKS : PATIENCE_TICKS) ? 'nowhere' : undefined
    }
    // The direct link wins on its lead alone, since a detour that has failed in turn hides the peer from gossip.
    const overdue = ++this.#leadTicks >= LEAD_TICKS && (!found.via || this.#ticks >= PATIENCE_TICKS)
    return outcome === 'failed' || overdue ? found : undefined
  }

  close(): void {
    this.#current?.close()
    for (const probe of this.#others) probe.close()
  }
}
