import type { Circumstances } from '../checker/errors.ts'
import type { Op } from '../checker/history.ts'
import type { Caller, SimMember, World } from '../world/world.ts'

const SAMPLE_MS = 100
/** Longer than any operation lasts, the pause of its process included. */
const KEPT_MS = 60_000
/** The promised times to drop a member that has fallen silent, and to find a detour around one link. */
const ALLOWED_MS = { outage: 6_000, rerouting: 3_000 }
/** To dial again, once packets get through. */
const REDIAL_MS = 3_000
/** After a member is lost, writes wait this long for the near copies that it may have lent. */
const NEAR_LEASE_MS = 1_000
/** Covey must ride out any lesser loss. */
const HEAVY_LOSS = 0.1

type View = Caller['core']['view']

/** What was true of the world since the sample before. */
interface Sample {
  readonly fromMs: number
  readonly toMs: number
  /** A member was dropped without a goodbye, or took a new member id in a heal. */
  memberLost: boolean
  memberLeft: boolean
  newLayout: boolean
  memberPaused: boolean
  lossy: boolean
  /** Heavy loss, or someone has been out of reach for too short a time to be dropped. */
  outage: boolean
  /** A link has failed too recently to have a detour. */
  rerouting: boolean
  readonly paused: Caller[]
  /** Clients with a failed link to some member, and those with a link to none that serves, until they can redial. */
  readonly hindered: Caller[]
  readonly isolated: Caller[]
}

/** `from` cannot reach `to`, which is unset if that has died. */
interface Obstacle {
  readonly from: Caller
  readonly to: Caller | undefined
  readonly kind: 'outage' | 'rerouting'
  readonly sinceMs: number
}

/** Records what the faults did to processes and links, so that each error is judged by what its operation met. */
export class Observer {
  readonly #world: World
  readonly #samples: Sample[] = []
  #views = new Map<Caller, View>()
  #obstacles = new Map<string, Obstacle>()
  readonly #hinderedAtMs = new WeakMap<Caller, number>()
  readonly #isolatedAtMs = new WeakMap<Caller, number>()
  /** Until when connections may still be recovering from each. */
  readonly #redialsUntilMs = { outage: 0, rerouting: 0 }

  constructor(world: World) {
    this.#world = world
    this.#tick()
  }

  /** For an operation that fails now. */
  circumstances(caller: Caller, { table, startMs }: Op, message: string): Circumstances {
    this.#sample()
    const { scheduler, limits } = this.#world
    const samples = this.#samples.filter(({ toMs }) => toMs >= startMs)
    const ever = (holds: (sample: Sample) => boolean) => samples.some(holds)
    const heldUp = ({ outage, paused, isolated }: Sample) =>
      outage || paused.includes(caller) || isolated.includes(caller)
    const lends = [...caller.core.view.definitions.values()].some(({ lends }) => lends)
    const lossesMs = lends ? this.#samples.filter(({ memberLost }) => memberLost).map(({ toMs }) => toMs) : []
    const awaitsLeases = ({ fromMs }: Sample) =>
      lossesMs.some((atMs) => fromMs >= atMs && fromMs < atMs + NEAR_LEASE_MS)
    return {
      message,
      elapsedMs: scheduler.nowMs - startMs,
      undisturbedMs: samples
        .filter((sample) => !heldUp(sample) && !sample.rerouting && !awaitsLeases(sample))
        .reduce((sum, { fromMs, toMs }) => sum + toMs - Math.max(fromMs, startMs), 0),
      heldUp: ever(heldUp),
      callerEnded: caller.process.dead || caller.core.tables.named(table.name).state.closing,
      callerSlowed: ever(
        ({ paused, hindered, lossy }) =>
          paused.includes(caller) || hindered.includes(caller) || (lossy && !('stage' in caller)),
      ),
      memberLost: ever(({ memberLost }) => memberLost),
      memberLeft: ever(({ memberLeft }) => memberLeft),
      memberPaused: ever(({ memberPaused }) => memberPaused),
      newLayout: ever(({ newLayout }) => newLayout),
      maxPendingBytes: limits.maxPendingBytes,
    }
  }

  #tick(): void {
    this.#sample()
    this.#world.scheduler.after(SAMPLE_MS, () => this.#tick())
  }

  #sample(): void {
    const { scheduler, network, members, clients } = this.#world
    const { nowMs } = scheduler
    const callers = [...members, ...clients]
    if (network.loss >= HEAVY_LOSS) this.#redialsUntilMs.outage = nowMs + REDIAL_MS
    const sample: Sample = {
      fromMs: this.#samples.at(-1)?.toMs ?? 0,
      toMs: nowMs,
      memberLost: false,
      memberLeft: false,
      newLayout: false,
      memberPaused: members.some(({ process }) => process.state === 'paused'),
      lossy: network.loss > 0,
      outage: false,
      rerouting: false,
      paused: callers.filter(({ process }) => process.state === 'paused'),
      hindered: [],
      isolated: [],
    }
    this.#compareViews(sample, callers)
    this.#findObstacles(sample, callers)
    this.#samples.push(sample)
    if (nowMs - (this.#samples[0] as Sample).toMs > KEPT_MS) this.#samples.shift()
  }

  #compareViews(sample: Sample, callers: readonly Caller[]): void {
    for (const [{ core }, before] of this.#views) {
      const { view } = core
      if (view === before) continue
      sample.newLayout = true
      // Newcomers change their member ids on their way in, before they serve anyone.
      if (!this.#world.members.some(({ core }) => core.started && before.withProcess(core.self.process))) {
        sample.memberLost ||= !before.me
        continue
      }
      if (before.layout.members.every(({ memberId }) => view.members.has(memberId))) continue
      // Only a member that goes without a goodbye adds a cut.
      if (view.memberId === before.memberId && view.layout.cuts.at(-1)?.id === before.layout.cuts.at(-1)?.id)
        sample.memberLeft = true
      else sample.memberLost = true
    }
    // A client may change sides and change back between two ticks.
    for (const client of this.#world.clients)
      if (!this.#views.has(client)) client.core.reporter.listen('on', 'member:leave', () => this.#sample())
    this.#views = new Map(callers.map((caller) => [caller, caller.core.view]))
  }

  #findObstacles(sample: Sample, callers: readonly Caller[]): void {
    const { members, network } = this.#world
    const nowMs = sample.toMs
    const earlier = this.#obstacles
    this.#obstacles = new Map()
    const isRecent = ({ kind, sinceMs }: Obstacle) => nowMs - sinceMs < ALLOWED_MS[kind]
    const note = (kind: Obstacle['kind'], from: Caller, process: number) => {
      const id = `${kind} ${from.core.self.process} ${process}`
      const to = members.find(({ core }) => core.self.process === process)
      const obstacle = earlier.get(id) ?? { from, to, kind, sinceMs: nowMs }
      this.#obstacles.set(id, obstacle)
      sample[kind] ||= isRecent(obstacle)
    }
    const running = members.filter(({ process }) => process.state === 'running')
    const linked = (from: Caller, to: Caller) => network.connects(from.process, to.process)

    for (const caller of callers) {
      const { self, view } = caller.core
      // A paused client keeps its locks until the members give it up.
      if (caller.process.state === 'paused') {
        note('outage', caller, self.process)
        continue
      }
      const peers = running.filter(({ core }) => view.withProcess(core.self.process))
      const neighbours = peers.filter((peer) => linked(caller, peer))
      if (!('stage' in caller)) this.#watchClient(sample, caller, running)
      if (!('stage' in caller) && neighbours.length < peers.length) this.#hinderedAtMs.set(caller, nowMs)
      if (nowMs - (this.#hinderedAtMs.get(caller) ?? Number.NEGATIVE_INFINITY) < REDIAL_MS)
        sample.hindered.push(caller)
      if (neighbours.length === view.members.size) continue
      for (const { process } of view.layout.members) {
        const peer = peers.find(({ core }) => core.self.process === process)
        if (peer && neighbours.includes(peer)) continue
        const hasDetour = peer && neighbours.some((neighbour) => linked(neighbour, peer))
        note(hasDetour ? 'rerouting' : 'outage', caller, process)
      }
    }

    for (const [id, obstacle] of earlier) {
      const { from, to, kind } = obstacle
      const returned = !this.#obstacles.has(id) && to?.process.state === 'running' && linked(from, to)
      if (returned && (kind === 'outage' || isRecent(obstacle)))
        this.#redialsUntilMs[kind] = nowMs + REDIAL_MS
    }
    sample.outage ||= nowMs < this.#redialsUntilMs.outage
    sample.rerouting ||= nowMs < this.#redialsUntilMs.rerouting
  }

  #watchClient(sample: Sample, client: Caller, running: readonly SimMember[]): void {
    const { network } = this.#world
    if (
      !running.some(({ stage, process }) => stage === 'serving' && network.connects(client.process, process))
    )
      this.#isolatedAtMs.set(client, sample.toMs)
    if (sample.toMs - (this.#isolatedAtMs.get(client) ?? Number.NEGATIVE_INFINITY) < REDIAL_MS)
      sample.isolated.push(client)
  }
}
