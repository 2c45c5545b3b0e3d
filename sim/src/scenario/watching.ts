import { checkHeard, checkMissed, checkNoGap, type Watch } from '../checker/events.ts'
import type { ProbeWrite } from '../checker/probe-history.ts'
import type { Caller, SimMember, World } from '../world/world.ts'
import type { Stage } from './faults.ts'
import type { Feature, Plan } from './feature.ts'
import type { Probe } from './probe.ts'

/** A poll that went down with its link takes this long to time out and be sent again. */
const CATCH_UP_MS = 12_000
/** The faults that delay messages, and part nobody. */
const HOLD_UPS = [
  'stall',
  'stallClient',
  'slowNetwork',
  'brokenStreams',
  'failedLink',
  'forgottenConnections',
]
const UNKNOWN_OUTCOMES = ['TIMEOUT', 'OUTCOME_UNKNOWN', 'UNAVAILABLE']

/** Watchers of the probe table on members and clients: some from an episode's start, and some from its middle. */
export class Watching implements Feature {
  readonly #world: World
  readonly #probe: Probe
  readonly #stops = new Map<Watch, () => void>()
  /** The last episode's too, since a new watcher may hear what was done just before it began. */
  #earlier: readonly ProbeWrite[] = []
  #heldUp = false
  /** All that the episode has had. */
  #members = new Set<SimMember>()
  #sizeAtFirst = 0
  #open = false

  constructor(world: World, probe: Probe) {
    this.#world = world
    this.#probe = probe
    world.onMembersChange.push(() => {
      for (const member of world.members) this.#members.add(member)
      if (world.random.chance(0.15))
        world.scheduler.after(world.random.between(0, 60), () =>
          this.#watch(world.random.pick(world.callers)),
        )
    })
  }

  begin(_stage: Stage, plan: Plan): void {
    this.#heldUp = plan.some(([name]) => HOLD_UPS.includes(name))
    const { random, serving, clients } = this.#world
    this.#members = new Set(this.#world.members)
    this.#sizeAtFirst = this.#members.size
    this.#open = true
    for (const caller of [random.pick(serving), random.pick(serving), random.pick(clients)])
      this.#watch(caller)
  }

  async inspect({ episode }: Stage): Promise<string[]> {
    const { writes } = this.#probe
    this.#open = false
    const apart = episode.split || episode.unreachable
    const lost = apart || episode.deaths > 0
    const watches = [...this.#stops.keys()]
    const living = watches.filter(({ caller }) => this.#world.callers.includes(caller))
    const missed = () => living.flatMap((watch) => checkMissed(watch, writes, apart))
    await this.#world.scheduler.until(() => missed().length === 0, CATCH_UP_MS)
    const gapsHaveCause = lost || this.#hasOtherCause(writes)
    const violations = [
      ...watches.flatMap((watch) => checkHeard(watch, [...writes, ...this.#earlier], apart)),
      ...missed(),
      ...(gapsHaveCause ? [] : living.flatMap(checkNoGap)),
    ]
    for (const stop of this.#stops.values()) stop()
    this.#stops.clear()
    this.#earlier = writes
    return violations
  }

  get #someLeft(): boolean {
    return [...this.#members].some(({ stage }) => stage === 'gone')
  }

  /** The causes of a gap that docs/tables.md lists, besides a split and a lost member. */
  #hasOtherCause(writes: readonly ProbeWrite[]): boolean {
    const unknownOutcome = writes.some(({ error }) => UNKNOWN_OUTCOMES.includes(error ?? ''))
    const clientCleared = writes.some(({ type, caller }) => type === 'clear' && !('stage' in caller))
    const started = this.#members.size > this.#sizeAtFirst
    return (
      unknownOutcome ||
      (this.#heldUp && (clientCleared || this.#someLeft)) ||
      (this.#world.dataDir && started)
    )
  }

  #watch(caller: Caller | undefined): void {
    if (!caller || !this.#open) return
    const world = this.#world
    const { random, scheduler } = world
    const table = this.#probe.table(caller)
    const open = caller.core.tables.named(table.name)
    if (open.state.closing) return
    const skips = countSkips(caller, open)
    const prefix = random.pick(['', '', 'a'])
    const watch: Watch = { caller, prefix, readyAtMs: Number.POSITIVE_INFINITY, heard: [] }
    const stop = table.watch(
      (event) => {
        watch.heard.push({ ...event, atMs: scheduler.nowMs, skippedLayouts: skips.now })
        world.note(`    ${caller.name} hears ${JSON.stringify(event)}`)
      },
      { prefix },
    )
    this.#stops.set(watch, stop)
    world.note(`${caller.name} watches ${JSON.stringify(prefix)}`)
    table.ready().then(
      () => {
        watch.readyAtMs = scheduler.nowMs
      },
      () => undefined,
    )
  }
}

/** A watcher sees only the layouts under which its table is reviewed. During a review, `now` counts those passed over. */
function countSkips({ core }: Caller, table: { review(): void }): { readonly now: number } {
  const skips = { now: 0 }
  const review = table.review.bind(table)
  let seen = core.view.layout.epoch
  table.review = () => {
    const { epoch } = core.view.layout
    skips.now = Math.max(0, epoch - seen - 1)
    seen = epoch
    review()
    skips.now = 0
  }
  return skips
}
