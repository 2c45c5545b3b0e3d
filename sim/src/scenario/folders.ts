import { type Allowances, checkDurable } from '../checker/durability.ts'
import type { ProbeWrite } from '../checker/probe-history.ts'
import type { SimMember, World } from '../world/world.ts'
import { ROUGH, type Stage, startOn } from './faults.ts'
import type { Feature, Plan } from './feature.ts'
import { PROBE_KEYS, type Probe } from './probe.ts'
import { STOPS } from './stops.ts'

/** By now every member has synced its log. */
const SYNCED_MS = 1_200
/** Members that outlive another by this long count its folder as out of date. */
const OUTLIVED_MS = 2_000

/** Every member has a `dataDir`, and starts from what its host's disk holds. */
export class Folders implements Feature {
  readonly #world: World
  readonly #probe: Probe
  /** What each key held after the last episode. */
  readonly #held = new Map<string, ProbeWrite>()
  readonly #members = new Set<SimMember>()
  readonly #endedAtMs = new WeakMap<SimMember, number>()
  #faults: string[] = []

  constructor(world: World, probe: Probe) {
    this.#world = world
    this.#probe = probe
    world.dataDir = true
    world.onMembersChange.push(() => {
      for (const member of world.members) this.#members.add(member)
      for (const member of this.#ended)
        if (!this.#endedAtMs.has(member)) this.#endedAtMs.set(member, world.scheduler.nowMs)
    })
  }

  begin({ episode, workload }: Stage, plan: Plan): void {
    this.#faults = plan.map(([name]) => name)
    // A table's only copy is not lost with its member, but out of reach until that starts again.
    const crashes = this.#faults.includes('crash') || this.#faults.includes('zoneLoss')
    if (crashes && workload.tables.some(({ replicas }) => replicas === 1)) episode.unreachable = true
  }

  /** A folder that may hold the only copy of something returns now. Others may grow old first. */
  async repair({ episode }: Stage): Promise<void> {
    const world = this.#world
    if (!episode.split && !episode.unreachable && this.#probe.options.replicas > 1) return
    const holders = this.#ended.filter(({ core }) => !core.released)
    await Promise.all(holders.map(({ process }) => startOn(world, process.host)))
  }

  async inspect(stage: Stage): Promise<string[]> {
    const world = this.#world
    const allowances = this.#allowances(stage)
    this.#excuseLateAcknowledgements(stage, allowances.unsaved)
    const caller = world.random.pick(world.serving)
    const values = await this.#probe.table(caller).getMany(PROBE_KEYS)
    const violations = PROBE_KEYS.flatMap((key, index) => {
      const held = this.#held.get(key)
      const writes = this.#probe.writes.filter((write) => (write.key ?? key) === key)
      this.#hold(caller, key, values[index])
      return checkDurable(key, values[index], held ? [held, ...writes] : writes, allowances)
    })
    for (const member of this.#ended) this.#members.delete(member)
    // The next episode's crashes must not take this one's writes, which its checker has already passed.
    await world.scheduler.sleep(SYNCED_MS)
    return violations
  }

  /** In this episode. */
  get #ended(): SimMember[] {
    return [...this.#members].filter(({ stage }) => stage === 'gone')
  }

  /** The recorder excuses a write as its last holder dies. An acknowledgement may still be on its way then. */
  #excuseLateAcknowledgements({ episode, workload }: Stage, unsaved: readonly SimMember[]): void {
    const stopped = this.#faults.some((name) => name in STOPS)
    const lossesMs = this.#ended
      .filter((member) => member.crash || unsaved.includes(member))
      .flatMap((member) => this.#endedAtMs.get(member) ?? [])
    for (const op of workload.history) {
      if (op.episode !== episode || !(stopped || op.table.replicas === 1)) continue
      if (lossesMs.some((atMs) => op.startMs <= atMs && atMs <= op.endMs)) op.excused = true
    }
  }

  #allowances({ episode }: Stage): Allowances {
    const { replicas, heal } = this.#probe.options
    const parted = this.#faults.some((name) => name in ROUGH || name === 'disconnect')
    const stopped = this.#faults.some((name) => name in STOPS)
    const ended = this.#ended
    const unsaved = ended.filter(({ process }) => this.#world.diskOf(process.host).failed.has(process))
    const deathsMs = ended.flatMap(({ crash }) => crash?.atMs ?? [])
    const outlived = deathsMs.filter((atMs) => atMs + OUTLIVED_MS <= Math.max(...deathsMs)).length
    const restarted = stopped || deathsMs.length > 0
    return {
      split: episode.split,
      ended,
      unsaved,
      mayDrop:
        (parted && (heal === 'fresh' || restarted)) ||
        (episode.forgetful && (parted || restarted)) ||
        (restarted && (stopped ? outlived : 0) + unsaved.length >= replicas),
    }
  }

  #hold(caller: SimMember, key: string, value: number | undefined): void {
    const { nowMs } = this.#world.scheduler
    const type = value === undefined ? 'delete' : 'set'
    const held: ProbeWrite = {
      type,
      key,
      value,
      caller,
      startMs: nowMs,
      endMs: nowMs,
      changed: true,
      holders: new Map(),
    }
    this.#probe.acknowledge(held)
    this.#held.set(key, held)
  }
}
