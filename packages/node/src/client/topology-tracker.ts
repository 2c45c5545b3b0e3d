import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import type { Layout } from '../base/generated/covey/v1/control.ts'
import { Lane, type Topology } from '../base/generated/covey/v1/peer.ts'
import type { LayoutChange } from '../cluster/layout/layout-change.ts'
import { follows } from '../cluster/layout/layouts.ts'
import { wins } from '../cluster/layout/sides.ts'
import type { LinkContext } from '../cluster/links/context.ts'
import { greet } from '../cluster/links/probe.ts'
import { HEARTBEAT_MS } from '../replication/serving/client-sessions.ts'
import { askSeeds, FIRST_LOOK_UP_MS, keepAskingSeeds, MAX_LOOK_UP_MS } from './seed-search.ts'

type Context = Pick<
  LinkContext,
  | 'self'
  | 'settings'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'network'
  | 'requestReview'
  | 'nextSerial'
>

const SILENT_MS = 2.5 * HEARTBEAT_MS
/** A lost member may be on the larger side of a split. It is asked for this long, and the seeds with it. */
const LOSS_KEPT_MS = 5 * 60_000
const MAX_LOSSES = 16

export type FullTopology = Topology & { layout: Layout }

interface Heartbeat {
  /** Undefined until the member has sent its first layout. */
  layout: Layout | undefined
  heardAtMs: number
  /** The member's link went down, so only a look-up can tell whether it is still there. */
  linkDown?: boolean
}

/**
 * Decides which layout a client follows. A client has no vote, and may hear both sides of a split. It keeps to its
 * side while any member there answers, and changes only to a side that would win the heal.
 */
export class TopologyTracker {
  readonly #context: Context
  readonly #follow: (topology: FullTopology) => void
  /** By member id. A member is removed once its link is down and a look-up has not found it either. */
  readonly #heartbeats = new Map<number, Heartbeat>()
  /** By address, oldest first: until when to ask. */
  readonly #lost = new Map<string, number>()
  readonly #lookingUp = new Set<string>()
  #tickedAtMs = 0
  #lookUpAtMs = 0
  #lookUpEveryMs = FIRST_LOOK_UP_MS

  constructor(context: Context, follow: (topology: FullTopology) => void) {
    this.#context = context
    this.#follow = follow
  }

  /** Resolves once a seed has shown its layout. */
  async start(): Promise<void> {
    this.#follow(await askSeeds(this.#context, (seed) => this.#fetch(seed)))
  }

  /** Keeps asking the seeds until one shows its layout. */
  startLazily(onAllFailed: (error: CoveyError) => void): void {
    const context = this.#context
    const ask = (seed: string) => this.#fetch(seed)
    keepAskingSeeds(context, ask, this.#follow, onAllFailed).catch(context.reporter.failure)
  }

  isAlive(memberId: number): boolean {
    const heartbeat = this.#heartbeats.get(memberId)
    return heartbeat !== undefined && !heartbeat.linkDown && this.#isRecent(heartbeat)
  }

  onTopology(memberId: number, topology: Topology): void {
    const { runtime, clock } = this.#context
    const layout = topology.layout ?? this.#heartbeats.get(memberId)?.layout
    this.#heartbeats.set(memberId, { layout, heardAtMs: runtime.now() })
    if (!layout) return
    // The clock is reset, since only moving it forward, as members do, would let a fast clock here run away.
    if (layout.id === this.#context.view.layout.id) clock.reset(topology.timeMs)
    else this.#consider({ ...topology, layout })
  }

  onOutage(memberId: number): void {
    const heartbeat = this.#heartbeats.get(memberId)
    if (heartbeat) heartbeat.linkDown = true
  }

  adopt({ previous }: LayoutChange): void {
    const { view, runtime } = this.#context
    for (const memberId of this.#heartbeats.keys())
      if (!view.members.has(memberId)) this.#heartbeats.delete(memberId)
    for (const { memberId, address } of view.layout.members) {
      this.#lost.delete(address)
      if (!previous.members.has(memberId))
        this.#heartbeats.set(memberId, { layout: undefined, heardAtMs: runtime.now() })
    }
    for (const { address, leaving } of previous.layout.members) {
      if (!leaving && !view.layout.members.some((member) => member.address === address))
        this.#lost.set(address, runtime.now() + LOSS_KEPT_MS)
    }
    this.#lookUpEveryMs = FIRST_LOOK_UP_MS
    this.#lookUpAtMs = 0
  }

  tick(nowMs: number): void {
    if (this.#context.view.members.size === 0) return
    this.#tickedAtMs = nowMs
    for (const [address, untilMs] of this.#lost)
      if (untilMs <= nowMs || this.#lost.size > MAX_LOSSES) this.#lost.delete(address)
    if (nowMs < this.#lookUpAtMs || (this.#lost.size === 0 && this.#supported)) return
    this.#lookUpAtMs = nowMs + this.#lookUpEveryMs
    this.#lookUpEveryMs = Math.min(this.#lookUpEveryMs * 2, MAX_LOOK_UP_MS)
    const { settings, view } = this.#context
    // A process that has restarted at a member's address refuses the link, which was meant for another.
    const others = this.#supported
      ? []
      : [...settings.seeds, ...view.layout.members.map(({ address }) => address)]
    for (const address of [...this.#lost.keys(), ...others]) this.#lookUp(address)
  }

  /** Some member follows our layout, or is on its way there. */
  get #supported(): boolean {
    return this.#supporters.some(({ linkDown }) => !linkDown)
  }

  /** Includes members whose link is down: a broken stream is no reason to leave their side and fail our requests. */
  get #supporters(): Heartbeat[] {
    const ours = this.#context.view.layout
    return [...this.#heartbeats.values()]
      .filter((heartbeat) => this.#isRecent(heartbeat))
      .filter(({ layout }) => !layout || layout.id === ours.id || follows(ours, layout))
  }

  #isRecent({ heardAtMs }: Heartbeat): boolean {
    return this.#tickedAtMs - heardAtMs < SILENT_MS
  }

  #consider(topology: FullTopology): void {
    const { view } = this.#context
    const [ours, theirs] = [view.layout, topology.layout]
    if (theirs.id === ours.id) return
    const apart = !theirs.members.some(({ memberId }) => view.members.has(memberId))
    const behind = follows(ours, theirs)
    const better = follows(theirs, ours) || (apart && !behind && wins(theirs, ours))
    if (better || ((apart || !behind) && this.#supporters.length === 0)) this.#follow(topology)
  }

  async #lookUp(address: string): Promise<void> {
    if (this.#lookingUp.has(address)) return
    this.#lookingUp.add(address)
    try {
      const topology = await this.#fetch(address)
      this.#noteLookUp(address, topology?.layout)
      if (topology) this.#consider(topology)
    } catch (thrown) {
      this.#noteLookUp(address, undefined)
      const error = toCoveyError(thrown)
      if (error.code !== 'UNAVAILABLE') this.#context.reporter.failure(error)
    } finally {
      this.#lookingUp.delete(address)
    }
  }

  #noteLookUp(address: string, layout: Layout | undefined): void {
    const { view, runtime } = this.#context
    const memberId = view.layout.members.find((member) => member.address === address)?.memberId
    if (memberId === undefined || !this.#heartbeats.get(memberId)?.linkDown) return
    if (layout) this.#heartbeats.set(memberId, { layout, heardAtMs: runtime.now(), linkDown: true })
    else {
      this.#heartbeats.delete(memberId)
      // Look up again at once, since another side may have been passed over while this member counted.
      this.#lookUpAtMs = 0
    }
  }

  async #fetch(address: string): Promise<FullTopology | undefined> {
    const { topology } = await greet(this.#context, Lane.LANE_TOPOLOGY, address)
    const { view, settings } = this.#context
    if (topology && view.members.size > 0 && topology.partitions !== settings.partitions) {
      const counts = `${topology.partitions} partitions, and had ${settings.partitions}`
      throw new CoveyError('CLUSTER_MISMATCH', `the cluster at ${address} has ${counts}: connect again`)
    }
    return topology?.layout?.members.length ? { ...topology, layout: topology.layout } : undefined
  }
}
