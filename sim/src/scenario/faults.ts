import type { Episode } from '../checker/history.ts'
import type { Caller, SimMember, World } from '../world/world.ts'
import type { Workload } from './workload.ts'

export const HOSTS = 6
/** Enough for a rolling restart in which each new process has to find its own detours. */
const HANDOFF_MS = 50_000

export interface Stage {
  readonly world: World
  readonly workload: Workload
  readonly episode: Episode
  /** Hosts that some fault is stopping or starting. */
  readonly claimed: Set<number>
}

/** Declares what it allows to go wrong, does its harm, and resolves once it has ended. */
export type Fault = (stage: Stage) => Promise<void>

/** Takes up to `count` members, and leaves `spare` untouched. */
function claim({ world, claimed }: Stage, count: number, spare = 1): SimMember[] {
  const free = world.random.shuffled(world.serving.filter(({ process }) => !claimed.has(process.host)))
  const taken = free.slice(spare, spare + count)
  for (const { process } of taken) claimed.add(process.host)
  return taken
}

export function startOn(world: World, host: number): Promise<void> {
  const { random } = world
  const wallOffsetMs = random.chance(0.3) ? random.between(-300_000, 300_000) : random.between(-20, 20)
  return world.start(host, { newAddress: random.chance(0.5), wallOffsetMs })
}

/** The moment before a fault is the busiest, so that it catches operations half done. */
export async function underLoad({ world, workload }: Stage): Promise<void> {
  for (let bursts = 0; bursts < 4; bursts++) workload.burst(4, 2)
  if (world.random.chance(0.25)) workload.contend(4, 8)
  await world.scheduler.sleep(world.random.between(0.5, 2.5))
}

async function cutLinks(stage: Stage, links: [number, number][]): Promise<void> {
  const { world, episode } = stage
  episode.split = true
  await underLoad(stage)
  const mends = links.map(([from, to]) => world.network.cut(from, to))
  await world.scheduler.sleep(world.random.between(0, world.random.pick([6_000, 12_000, 20_000])))
  world.note('links return')
  for (const mend of mends) mend()
}

function linksBetween(
  sides: readonly number[],
  cuts: (from: number, to: number) => boolean,
): [number, number][] {
  return sides.flatMap((from, a) =>
    sides.flatMap((to, b): [number, number][] => (cuts(from, to) ? [[a, b]] : [])),
  )
}

function drawSides({ random }: World, count: number): number[] {
  return Array.from({ length: HOSTS }, () => random.whole(0, count - 1))
}

/** None of these may cost an entry, fail an operation, or evict a live member. */
export const GENTLE: Record<string, Fault> = {
  async join({ world, claimed }) {
    const empty = [...Array(HOSTS).keys()].filter(
      (host) => !claimed.has(host) && !world.members.some(({ process }) => process.host === host),
    )
    const hosts = empty.slice(0, world.random.whole(1, 3))
    for (const host of hosts) claimed.add(host)
    await Promise.all(hosts.map((host) => startOn(world, host)))
  },

  async leave(stage) {
    await underLoad(stage)
    const leaving = claim(stage, stage.world.random.whole(1, 4), 2)
    await Promise.all(leaving.map((member) => stage.world.leave(member)))
  },

  async rollingRestart(stage) {
    for (const member of claim(stage, HOSTS)) {
      await underLoad(stage)
      await stage.world.leave(member)
      await startOn(stage.world, member.process.host)
    }
  },

  async brokenStreams(stage) {
    for (let count = stage.world.random.whole(1, 20); count > 0; count--) {
      await underLoad(stage)
      for (let streams = 0; streams < 4; streams++) stage.world.network.breakOneStream()
      await stage.world.scheduler.sleep(stage.world.random.between(0, 50))
    }
  },

  async slowNetwork({ world }) {
    world.network.loss = world.random.pick([0, 0.02, 0.05])
    world.network.extraDelayMs = world.random.pick([0, 5, 40])
    await world.scheduler.sleep(world.random.between(1_000, 6_000))
    world.network.loss = world.network.extraDelayMs = 0
  },

  async clockJump({ world }) {
    const member = world.random.pick(world.members)
    member.process.wallOffsetMs += world.random.between(-600_000, 600_000)
  },

  async changeReplicas({ world }) {
    const member = world.random.pick(world.serving)
    const table = member?.node.table(world.random.pick(['fresh', 'merge']), {
      replicas: world.random.pick([2, 3, 'all']),
    })
    await table?.ready().catch(() => undefined)
  },

  async replaceClient(stage) {
    const { world } = stage
    await underLoad(stage)
    const client = world.random.pick(world.clients.filter(({ process }) => process.state === 'running'))
    const how = world.random.pick(['closed', 'killed', 'vanished'] as const)
    if (client && how !== 'closed') world.endClient(client, how)
    await Promise.all([
      how === 'closed' && client?.node.close(),
      world.connect(world.random.whole(0, HOSTS - 1)),
    ])
  },

  async flood({ world, workload }) {
    const member = world.random.pick(world.serving.filter(({ process }) => process.state === 'running'))
    if (member) workload.flood(member, world.random.whole(20, 150))
  },
}

/** Gentle too, but only one at a time: two would add up to more than a timeout. */
export const SINGLE: Record<string, Fault> = {
  async crash(stage) {
    const { world, episode } = stage
    await underLoad(stage)
    const [member] = claim(stage, 1)
    if (!member) return
    stage.workload.lastWords(member)
    await world.scheduler.sleep(world.random.between(0, 1))
    episode.deaths++
    world.crash(member, world.random.chance(0.7) ? 'killed' : 'vanished')
    if (world.random.chance(0.3)) return
    await world.scheduler.sleep(world.random.between(0, world.random.pick([50, 2_000, 8_000])))
    await startOn(world, member.process.host)
  },

  async stall(stage) {
    await pauseFor(stage, claim(stage, 1, 0), stage.world.random.between(100, 2_000))
  },

  /** Both ends reach a third member, which stays. Whatever begins meanwhile must end before the link returns. */
  async failedLink(stage) {
    const { world, episode } = stage
    const { random, scheduler, network } = world
    const [third] = claim(stage, 1, 0)
    if (!third) return
    const hosts = random.shuffled([...Array(HOSTS).keys()].filter((host) => host !== third.process.host))
    const inUse = hosts.filter((host) => world.members.some(({ process }) => process.host === host))
    const first = inUse[0] ?? (hosts[0] as number)
    const second = [...(random.chance(0.7) ? inUse : []), ...hosts].find((host) => host !== first) as number
    const [from, to] = random.shuffled([first, second]) as [number, number]
    const oneWay = random.chance(0.5)
    await underLoad(stage)
    world.note(`the link ${from}${oneWay ? '>' : '-'}${to} fails`)
    const mends = [network.cut(from, to), ...(oneWay ? [] : [network.cut(to, from)])]
    const endMs = scheduler.nowMs + random.pick([random.between(0, 4_000), 11_000])
    await scheduler.sleep(random.between(0, random.pick([50, 3_000])))
    const change = GENTLE[random.pick(['join', 'leave', 'rollingRestart', 'none'])]?.(stage)
    let changed = false
    Promise.allSettled([change]).then(() => {
      changed = true
    })
    await scheduler.sleep(endMs - scheduler.nowMs)
    const parted = () => episode.split || episode.unreachable
    if (!(await scheduler.until(() => parted() || (changed && world.whole), HANDOFF_MS)))
      world.errors.push(`promise 4: a failed link holds up a handoff: ${world.describe()}`)
    world.note('the link returns')
    for (const mend of mends) mend()
    await change
  },

  /** A firewall forgets the connections between two members, and lets new ones through. */
  async forgottenConnections(stage) {
    const { world } = stage
    const [third] = claim(stage, 1, 0)
    await underLoad(stage)
    const [one, other] = world.random.shuffled(world.members.filter((member) => member !== third))
    // A client's detour could be among them, which the observer would not count as a failed link.
    const detouring = world.clients.some(({ core }) => core.detours.failedLinks.length > 0)
    if (!third || !one || !other || detouring) return
    world.note(`the connections between ${one.name} and ${other.name} fall silent`)
    world.network.forgetConnections(one.process, other.process)
    await world.scheduler.sleep(4_000)
  },

  async stallClient(stage) {
    await pauseFor(stage, stage.world.clients.slice(0, 1), stage.world.random.between(100, 4_000))
  },
}

async function pauseFor(stage: Stage, members: Caller[], durationMs: number): Promise<void> {
  await underLoad(stage)
  for (const { process, name } of members) {
    if (process.state === 'running') process.state = 'paused'
    stage.world.note(`${name} pauses for ${Math.round(durationMs)} ms`)
  }
  await stage.world.scheduler.sleep(durationMs)
  for (const { process } of members) process.wake()
  // Whatever is asked of a process as it wakes must not see its outdated copies.
  for (const member of members) stage.workload.readAll(member)
}

/** Live members get evicted, and must heal. */
export const ROUGH: Record<string, Fault> = {
  async split(stage) {
    const sides = drawSides(stage.world, stage.world.random.pick([2, 2, 3]))
    stage.world.note(`sides by host: ${sides}`)
    await cutLinks(
      stage,
      linksBetween(sides, (from, to) => from !== to),
    )
  },

  async oneWaySplit(stage) {
    const sides = drawSides(stage.world, 2)
    stage.world.note(`side 0 cannot reach side 1: ${sides}`)
    await cutLinks(
      stage,
      linksBetween(sides, (from, to) => from < to),
    )
  },

  async raggedSplit(stage) {
    const { random } = stage.world
    const links = linksBetween([...Array(HOSTS).keys()], (from, to) => from !== to && random.chance(0.25))
    stage.world.note(`cut: ${links.map((link) => link.join('>')).join(' ')}`)
    await cutLinks(stage, links)
  },

  /** The second split falls in the first one's heal. */
  async splitDuringHeal(stage) {
    const { world } = stage
    await ROUGH.split?.(stage)
    const memberIds = () => world.members.map(({ core }) => core.view.memberId).join()
    const before = memberIds()
    for (let waitedMs = 0; waitedMs < 3_000 && memberIds() === before; waitedMs += 2)
      await world.scheduler.sleep(2)
    await ROUGH.split?.(stage)
  },

  async pause(stage) {
    const { random } = stage.world
    stage.episode.unreachable = true
    await pauseFor(stage, claim(stage, random.pick([1, 1, 3])), random.between(2_000, 14_000))
  },

  async badNetwork({ world, episode }) {
    episode.split = true
    world.network.loss = world.random.between(0.1, 0.5)
    world.network.extraDelayMs = world.random.pick([0, 50, 200])
    await world.scheduler.sleep(world.random.between(2_000, 12_000))
    world.network.loss = world.network.extraDelayMs = 0
  },
}
