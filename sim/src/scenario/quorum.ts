import { seconds } from '../checker/probe-history.ts'
import type { SimMember, World } from '../world/world.ts'
import { HOSTS, type Stage, startOn } from './faults.ts'
import type { Feature } from './feature.ts'
import { PROBE_KEYS, type Probe } from './probe.ts'

const MEAN_GAP_MS = 200

/** `minMembers` is a majority of the members that the run starts with. */
export class Quorum implements Feature {
  readonly #world: World
  readonly #probe: Probe
  readonly #size: number
  readonly #violations: string[] = []
  #stage: Stage | undefined
  #inFlight = 0

  constructor(world: World, probe: Probe, size: number) {
    this.#world = world
    this.#probe = probe
    this.#size = size
    world.minMembers = Math.floor(size / 2) + 1
    world.onMembersChange.push(() => {
      if (this.#stage && world.serving.length < world.minMembers)
        this.#stage.episode.errors.add('UNAVAILABLE')
    })
    this.#tick()
  }

  begin(stage: Stage): void {
    this.#stage = stage
  }

  async repair(stage: Stage): Promise<void> {
    const world = this.#world
    if (stage.episode.split || stage.episode.unreachable) stage.episode.errors.add('UNAVAILABLE')
    if (world.members.length >= world.minMembers) return
    await world.scheduler.sleep(world.random.between(0, 3_000))
    const empty = [...Array(HOSTS).keys()].filter((host) => !world.memberOn(host))
    await Promise.all(empty.slice(0, this.#size - world.members.length).map((host) => startOn(world, host)))
  }

  async inspect(): Promise<string[]> {
    const world = this.#world
    this.#stage = undefined
    await world.scheduler.until(() => this.#inFlight === 0, 30_000)
    for (const caller of world.callers) {
      const { error } = await this.#probe.write(caller, 'set', 'a0')
      if (error) this.#report(caller.name, `gives ${error} although the cluster has settled`)
    }
    return this.#violations.splice(0)
  }

  #tick(): void {
    const { random, scheduler, serving } = this.#world
    const member = random.pick(serving)
    if (this.#stage?.workload.paused === false && member?.process.state === 'running') this.#ask(member)
    scheduler.after(random.between(0, 2 * MEAN_GAP_MS), () => this.#tick())
  }

  async #ask(member: SimMember): Promise<void> {
    const { random, minMembers } = this.#world
    const { core, name } = member
    const table = this.#probe.table(member)
    const { view } = core
    const inSight = core.membership.liveness.inSight
    const noticed = Math.min(inSight, view.members.size) < minMembers
    if (noticed && PROBE_KEYS.some((key) => table.peek(key) !== undefined))
      this.#report(name, `shows a value to peek with ${inSight} in sight`)

    this.#inFlight++
    const error = random.chance(0.3)
      ? (await this.#probe.write(member, 'set', 'a1')).error
      : await table.get(random.pick(PROBE_KEYS)).then(
          () => undefined,
          ({ code }: { code: string }) => code,
        )
    this.#inFlight--
    const stillShort = core.membership.liveness.inSight < minMembers
    if (noticed && stillShort && core.view === view && error === undefined)
      this.#report(name, `serves with ${inSight} in sight`)
    if (!noticed && !stillShort && error === 'UNAVAILABLE')
      this.#report(name, `gives UNAVAILABLE with ${inSight} in sight`)
  }

  #report(name: string, what: string): void {
    const { minMembers, scheduler } = this.#world
    this.#violations.push(`minMembers is ${minMembers}, and at ${seconds(scheduler.nowMs)} ${name} ${what}`)
  }
}
