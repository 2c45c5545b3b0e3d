import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import type { Layout } from '../base/generated/covey/v1/control.ts'
import { type Chart, Lane } from '../base/generated/covey/v1/peer.ts'
import type { LayoutChange } from '../cluster/layout/layout-change.ts'
import { follows } from '../cluster/layout/layouts.ts'
import { wins } from '../cluster/layout/sides.ts'
import type { LinkContext } from '../cluster/links/context.ts'
import { greet } from '../cluster/links/probe.ts'
import { HEARTBEAT_MS } from '../replication/serving/client-sessions.ts'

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
  | 'poke'
  | 'nextSerial'
>

const SILENT_MS = 2.5 * HEARTBEAT_MS
/** With no member to follow, seeds and former members are asked this often at first, and then ever less. */
const FIRST_SCOUT_MS = 100
const MAX_SCOUT_MS = 2_000
/** A lost member may be on the larger side of a split. It is asked for this long, and the seeds with it. */
const LOSS_KEPT_MS = 5 * 60_000
const MAX_LOSSES = 16

export type FullChart = Chart & { layout: Layout }

interface Witness {
  /** Nothing until its first chart. */
  layout: Layout | undefined
  heardAtMs: number
  /** Its link went down, so only a scout can tell whether it is still there. */
  linkDown?: boolean
}

/**
 * Decides which layout a client follows. It has no vote, and may hear both sides of a split: it keeps to its
 * own while any member there answers, and changes only to a side that would win the heal.
 */
export class Navigator {
  readonly #context: Context
  readonly #follow: (chart: FullChart) => void
  /** By seat. A member is missing once its link is down and a scout has not found it either. */
  readonly #witnesses = new Map<number, Witness>()
  /** By address, oldest first: until when to ask. */
  readonly #lost = new Map<string, number>()
  readonly #scouting = new Set<string>()
  #tickedAtMs = 0
  #scoutAtMs = 0
  #scoutEveryMs = FIRST_SCOUT_MS

  constructor(context: Context, follow: (chart: FullChart) => void) {
    this.#context = context
    this.#follow = follow
  }

  /** Resolves once a seed has shown its layout. It waits only for seeds that are there, and still starting. */
  async start(): Promise<void> {
    const { settings, runtime, conditions } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    const ask = async (seed: string) => {
      for (;;) {
        const chart = await this.#fetch(seed)
        if (chart) return chart
        if (runtime.now() >= deadlineMs) throw new CoveyError('UNAVAILABLE', `${seed} is still starting`)
        await conditions.pause(FIRST_SCOUT_MS)
      }
    }
    const chart = await Promise.any(settings.seeds.map(ask)).catch(({ errors }: AggregateError) => {
      const causes = errors.map(toCoveyError)
      const messages = causes.map(({ message }) => message).join('; ')
      throw causes.find(({ code }) => code !== 'UNAVAILABLE') ?? new CoveyError('UNAVAILABLE', messages)
    })
    this.#follow(chart)
  }

  isAlive(seat: number): boolean {
    const witness = this.#witnesses.get(seat)
    return witness !== undefined && !witness.linkDown && this.#isRecent(witness)
  }

  onChart(seat: number, chart: Chart): void {
    const { runtime, clock } = this.#context
    const layout = chart.layout ?? this.#witnesses.get(seat)?.layout
    this.#witnesses.set(seat, { layout, heardAtMs: runtime.now() })
    if (!layout) return
    // Following only the clock that is ahead, as members do, would let a fast crystal here run away.
    if (layout.id === this.#context.view.layout.id) clock.reset(chart.timeMs)
    else this.#consider({ ...chart, layout })
  }

  onOutage(seat: number): void {
    const witness = this.#witnesses.get(seat)
    if (witness) witness.linkDown = true
  }

  adopt({ previous }: LayoutChange): void {
    const { view, runtime } = this.#context
    for (const seat of this.#witnesses.keys()) if (!view.members.has(seat)) this.#witnesses.delete(seat)
    for (const { seat, address } of view.layout.members) {
      this.#lost.delete(address)
      if (!previous.members.has(seat))
        this.#witnesses.set(seat, { layout: undefined, heardAtMs: runtime.now() })
    }
    for (const { address, leaving } of previous.layout.members) {
      if (!leaving && !view.layout.members.some((member) => member.address === address))
        this.#lost.set(address, runtime.now() + LOSS_KEPT_MS)
    }
    this.#scoutEveryMs = FIRST_SCOUT_MS
    this.#scoutAtMs = 0
  }

  tick(nowMs: number): void {
    if (this.#context.view.members.size === 0) return
    this.#tickedAtMs = nowMs
    for (const [address, untilMs] of this.#lost)
      if (untilMs <= nowMs || this.#lost.size > MAX_LOSSES) this.#lost.delete(address)
    if (nowMs < this.#scoutAtMs || (this.#lost.size === 0 && this.#supported)) return
    this.#scoutAtMs = nowMs + this.#scoutEveryMs
    this.#scoutEveryMs = Math.min(this.#scoutEveryMs * 2, MAX_SCOUT_MS)
    const { settings, view } = this.#context
    // A process that has restarted at a member's address refuses the link, which was meant for another.
    const others = this.#supported
      ? []
      : [...settings.seeds, ...view.layout.members.map(({ address }) => address)]
    for (const address of [...this.#lost.keys(), ...others]) this.#scout(address)
  }

  /** Some member follows our layout, or is on its way there. */
  get #supported(): boolean {
    return this.#supporters.some(({ linkDown }) => !linkDown)
  }

  /** With those whose link is down: a broken stream is no reason to leave their side, and fail what was sent there. */
  get #supporters(): Witness[] {
    const ours = this.#context.view.layout
    return [...this.#witnesses.values()]
      .filter((witness) => this.#isRecent(witness))
      .filter(({ layout }) => !layout || layout.id === ours.id || follows(ours, layout))
  }

  #isRecent({ heardAtMs }: Witness): boolean {
    return this.#tickedAtMs - heardAtMs < SILENT_MS
  }

  #consider(chart: FullChart): void {
    const { view } = this.#context
    const [ours, theirs] = [view.layout, chart.layout]
    if (theirs.id === ours.id) return
    const apart = !theirs.members.some(({ seat }) => view.members.has(seat))
    const behind = follows(ours, theirs)
    const better = follows(theirs, ours) || (apart && !behind && wins(theirs, ours))
    if (better || ((apart || !behind) && this.#supporters.length === 0)) this.#follow(chart)
  }

  async #scout(address: string): Promise<void> {
    if (this.#scouting.has(address)) return
    this.#scouting.add(address)
    try {
      const chart = await this.#fetch(address)
      this.#noteScouted(address, chart?.layout)
      if (chart) this.#consider(chart)
    } catch (thrown) {
      this.#noteScouted(address, undefined)
      const error = toCoveyError(thrown)
      if (error.code !== 'UNAVAILABLE') this.#context.reporter.failure(error)
    } finally {
      this.#scouting.delete(address)
    }
  }

  #noteScouted(address: string, layout: Layout | undefined): void {
    const { view, runtime } = this.#context
    const seat = view.layout.members.find((member) => member.address === address)?.seat
    if (seat === undefined || !this.#witnesses.get(seat)?.linkDown) return
    if (layout) this.#witnesses.set(seat, { layout, heardAtMs: runtime.now(), linkDown: true })
    else {
      this.#witnesses.delete(seat)
      // Another side may have been passed over for its sake.
      this.#scoutAtMs = 0
    }
  }

  async #fetch(address: string): Promise<FullChart | undefined> {
    const { chart } = await greet(this.#context, Lane.LANE_SCOUT, address)
    const { view, settings } = this.#context
    if (chart && view.members.size > 0 && chart.partitions !== settings.partitions) {
      const counts = `${chart.partitions} partitions, and had ${settings.partitions}`
      throw new CoveyError('CLUSTER_MISMATCH', `the cluster at ${address} has ${counts}: connect again`)
    }
    return chart?.layout?.members.length ? { ...chart, layout: chart.layout } : undefined
  }
}
