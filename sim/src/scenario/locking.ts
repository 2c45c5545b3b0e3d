import { LOCK_TABLE } from '@covey/node/simulation'
import { seconds } from '../checker/probe-history.ts'
import type { Caller, World } from '../world/world.ts'
import type { Stage } from './faults.ts'
import type { Feature } from './feature.ts'

const MEAN_GAP_MS = 400
const INTERVAL_MS = 1_500
/** Longer than a lease, so that every lock whose holder has gone is free. */
const FREED_MS = 10_000

/** A stretch in which a function had its lock, and had not been told otherwise. */
interface Hold {
  readonly name: string
  readonly caller: Caller
  readonly signal: AbortSignal
  readonly startMs: number
}

/** Members and clients compete for a lock, and all have the same job. */
export class Locking implements Feature {
  readonly #world: World
  readonly #holds = new Set<Hold>()
  readonly #scheduled = new WeakSet<Caller>()
  /** Every member that has run since a lock may have been taken. */
  readonly #members = new Set<Caller>()
  /** Each is a violation unless its episode turns out to have had the cause. */
  #overlaps: string[] = []
  #losses: string[] = []
  #runsAtMs: number[] = []
  #stage: Stage | undefined
  #inFlight = 0

  constructor(world: World) {
    this.#world = world
    world.onMembersChange.push(() => {
      for (const member of world.members) this.#members.add(member)
    })
    this.#tick()
  }

  begin(stage: Stage): void {
    this.#stage = stage
    this.#members.clear()
    for (const member of this.#world.members) this.#members.add(member)
    this.#overlaps = []
    this.#losses = []
    this.#runsAtMs = []
  }

  async inspect({ episode }: Stage): Promise<string[]> {
    const { scheduler, minMembers, serving } = this.#world
    this.#stage = undefined
    await scheduler.until(() => this.#inFlight === 0, 30_000)
    const whole = !episode.split && !episode.unreachable
    const undisturbed = whole && episode.deaths <= 1 && !episode.errors.has('UNAVAILABLE')
    // Two sides with `minMembers` each would need more members than there were.
    const exclusive = undisturbed || (minMembers > 1 && this.#members.size < 2 * minMembers)
    // To a holder, the death of most members is a split.
    const losses = (episode.crashesMs?.length ?? 0) > 1 ? [] : this.#losses
    const violations = [
      ...(exclusive ? this.#overlaps : []),
      ...(undisturbed ? [...losses, ...this.#extraRuns()] : []),
    ]
    const runs = this.#runsAtMs.length
    const freed = await serving[0]?.node
      .lock('lock', () => true, { wait: FREED_MS })
      .catch(({ code }) => code)
    if (freed !== true) violations.push(`a lock gives ${freed} although the cluster has settled`)
    if (!(await scheduler.until(() => this.#runsAtMs.length > runs, FREED_MS + INTERVAL_MS)))
      violations.push('a job does not run although the cluster has settled')
    return violations
  }

  /** A run may come late in its interval, but a stretch has no more runs than the intervals that it touches. */
  #extraRuns(): string[] {
    const runsAtMs = this.#runsAtMs
    const crowded = runsAtMs.find(
      (atMs, n) => atMs - (runsAtMs[n - 3] ?? Number.NEGATIVE_INFINITY) < 1.5 * INTERVAL_MS,
    )
    return crowded === undefined ? [] : [`a job ran twice in one interval, at about ${seconds(crowded)}`]
  }

  #tick(): void {
    const { random, scheduler, callers } = this.#world
    for (const caller of callers) this.#schedule(caller)
    const caller = random.pick(callers)
    if (this.#stage?.workload.paused === false && caller) this.#compete(caller)
    scheduler.after(random.between(0, 2 * MEAN_GAP_MS), () => this.#tick())
  }

  #schedule(caller: Caller): void {
    if (this.#scheduled.has(caller) || caller.core.tables.named(LOCK_TABLE).state.closing) return
    this.#scheduled.add(caller)
    caller.node.every('job', INTERVAL_MS, ({ signal }) => {
      this.#runsAtMs.push(this.#world.scheduler.nowMs)
      this.#world.note(`${caller.name} runs the job`)
      return this.#work('job', caller, signal, 300)
    })
  }

  async #compete(caller: Caller): Promise<void> {
    const { random } = this.#world
    const [wait, upToMs] = [random.pick([0, 2_000]), random.pick([50, 1_000, 20_000])]
    this.#inFlight++
    const locked = caller.node.lock('lock', ({ signal }) => this.#work('lock', caller, signal, upToMs), {
      wait,
    })
    await Promise.race([locked, caller.process.ended]).catch((error) => {
      if (error.code === 'INTERNAL' || !error.code) this.#world.errors.push(String(error.stack))
    })
    this.#inFlight--
  }

  async #work(name: string, caller: Caller, signal: AbortSignal, upToMs: number): Promise<void> {
    const { random, scheduler } = this.#world
    const hold = { name, caller, signal, startMs: scheduler.nowMs }
    const describe = (one: Hold) => `${one.caller.name} (since ${seconds(one.startMs)})`
    for (const other of this.#holds) {
      // A paused holder learns of its loss only by looking, as this does for it.
      if (other.name === name && !other.caller.process.dead && !other.signal.aborted)
        this.#overlaps.push(`${describe(hold)} and ${describe(other)} both hold the ${name}`)
    }
    this.#holds.add(hold)
    const endMs = scheduler.nowMs + random.between(0, upToMs)
    while (scheduler.nowMs < endMs && !signal.aborted && (name === 'job' || this.#stage))
      await new Promise<void>((resolve) => caller.process.after(Math.min(200, upToMs / 4), resolve))
    if (signal.reason?.code === 'LEASE_LOST')
      this.#losses.push(`${describe(hold)}: ${signal.reason.message}, at ${seconds(scheduler.nowMs)}`)
    this.#holds.delete(hold)
  }
}
