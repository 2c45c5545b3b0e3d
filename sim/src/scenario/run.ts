import { DEFAULT_LIMITS, FEATURES } from '@covey/node/simulation'
import { checkHistory } from '../checker/check.ts'
import type { Episode } from '../checker/history.ts'
import type { Random } from '../world/random.ts'
import { type SimMember, World } from '../world/world.ts'
import { Audit } from './audit.ts'
import { disconnect } from './disconnect.ts'
import { Dropping } from './dropping.ts'
import { type Fault, GENTLE, HOSTS, ROUGH, SINGLE, startOn } from './faults.ts'
import type { Feature, Plan } from './feature.ts'
import { Folders } from './folders.ts'
import { KEYS } from './keys.ts'
import { Locking } from './locking.ts'
import { Probe } from './probe.ts'
import { Quorum } from './quorum.ts'
import { fullDisk, STOPS } from './stops.ts'
import { Watching } from './watching.ts'
import { Workload } from './workload.ts'
import { drawZones, mayLoseZone, zoneLoss } from './zone-loss.ts'

const EPISODES = 3
/** The share of runs that use each. */
const SHARES = {
  dataDir: 0.2,
  minMembers: 0.15,
  watch: 0.2,
  dropTable: 0.2,
}
/** The share of episodes with each. The first two are among those of runs with `dataDir`, and the last with zones. */
const EPISODE_SHARES = { stop: 0.4, fullDisk: 0.15, disconnect: 0.06, zoneLoss: 0.3 }

/** What a test can have every run use, to catch a bug in it within a few seeds. */
export type Option = keyof typeof SHARES | 'disconnect' | 'zones' | 'locks'

export interface Outcome {
  readonly violations: string[]
  readonly operations: number
  readonly simulatedMs: number
  readonly faults: string[]
}

/** One seed: a cluster forms, and goes through episodes of faults, each followed by an audit. */
export async function simulate(
  seed: number,
  trace?: (line: string) => void,
  always?: Option,
): Promise<Outcome> {
  const world = new World(seed, trace)
  const { random, scheduler } = world
  const forgetful = random.chance(0.3)
  if (forgetful) world.limits = tightLimits(random)
  if (random.chance(0.4)) world.limits = { ...world.limits, turnOperations: random.pick([1, 2, 16]) }
  // Compat 0.1: tags are invalidated in every partition, as they are beside a member of that release.
  if (seed % 10 === 3) world.features = FEATURES.filter((feature) => feature !== 'tag-records')
  // Values are a few bytes long, so with these limits some count as large, and others pass them.
  if (random.chance(0.3))
    world.limits = {
      ...world.limits,
      largeValueBytes: random.pick([8, 9, 20]),
      partBytes: random.pick([64, 256]),
    }
  if (random.chance(0.2))
    world.lacks.set(random.whole(0, HOSTS - 1), random.chance(0.75) ? 'bag-edits' : 'load-outcomes')
  world.seeds = [...Array(HOSTS).keys()].map(World.seedOf)
  drawZones(world, always === 'zones')
  const workload = new Workload(world)
  const audit = new Audit(world, workload)
  const size = random.whole(2, 5)
  const { probe, features } = drawFeatures(world, workload, size, always)
  if (seed % 8 === 5 || always === 'locks') features.unshift(new Locking(world))
  const episodes: Episode[] = []
  const violations: string[] = []
  const faults: string[] = []

  const runEpisode = async (plan: Plan) => {
    const episode: Episode = {
      startMs: scheduler.nowMs,
      endMs: Number.POSITIVE_INFINITY,
      split: false,
      unreachable: false,
      deaths: 0,
      forgetful,
      errors: new Set(),
    }
    const rough = plan.some(([name]) => name in ROUGH || name in STOPS || name === 'disconnect')
    // Faults that overlap a rough one can part any members, and leave any of them the last holder.
    if (rough && plan.length > 1) episode.split = true
    episodes.push(episode)
    workload.episode = episode
    workload.paused = false
    const members = world.members
    const evictions = world.evictions
    const stage = { world, workload, episode, claimed: new Set<number>() }
    probe?.reset()
    for (const feature of features) feature.begin(stage, plan)
    const spreadMs = random.pick([20, 1_000, rough ? 10_000 : 3_000])
    await Promise.all(
      plan.map(async ([name, fault]) => {
        await scheduler.sleep(300 + random.between(0, spreadMs))
        world.note(`fault: ${name}`)
        faults.push(name)
        await fault(stage)
      }),
    )
    for (const feature of features) await feature.repair?.(stage)
    const unsettled = await audit.settle()
    if (rough && members.some(({ stage }) => stage === 'gone')) episode.deaths++
    if (!rough && world.evictions > evictions)
      violations.push(`a live member was evicted by ${plan.map(([name]) => name)}`)
    workload.endEpisode()
    episode.endMs = scheduler.nowMs
    episode.lineage = world.members[0]?.core.view.layout.lineage
    episode.joined = workload.history.some(
      (op) => op.episode === episode && op.side !== undefined && op.side.lineage !== episode.lineage,
    )
    // A member that reached no seed as it started has served as a side of its own.
    episode.split ||= episode.joined
    world.note('settled')
    await scheduler.sleep(1)
    if (unsettled) {
      violations.push(unsettled)
      return
    }
    await probe?.drain()
    for (const feature of features) violations.push(...(await feature.inspect(stage)))
    violations.push(...(await audit.inspect()))
  }

  const populate: Fault = async () => {
    const member = world.serving[0] as SimMember
    await Promise.all(workload.tables.flatMap((table) => KEYS.map((key) => workload.set(member, table, key))))
    await probe?.populate(member)
  }

  try {
    await scheduler.run(async () => {
      await Promise.all([...Array(size).keys()].map((host) => startOn(world, host)))
      const unsettled = await audit.settle()
      for (let count = random.pick([0, 1, 1, 2]); count > 0; count--)
        await world.connect(random.whole(0, HOSTS - 1))
      if (unsettled) violations.push(unsettled)
      else await runEpisode([['populate', populate]])
      for (let count = 0; count < EPISODES && violations.length === 0; count++)
        await runEpisode(drawPlan(world, always))
    })
  } catch (error) {
    violations.push(`a member threw: ${(error as Error).stack}`)
  }
  violations.push(...world.errors, ...checkHistory(workload.history, episodes))
  return {
    violations,
    operations: workload.history.length,
    simulatedMs: scheduler.nowMs,
    faults: faults.slice(1),
  }
}

function drawFeatures(
  world: World,
  workload: Workload,
  size: number,
  always: Option | undefined,
): { probe?: Probe; features: Feature[] } {
  const [quorum, watch, dataDir, drops] = (['minMembers', 'watch', 'dataDir', 'dropTable'] as const).map(
    (option) =>
      world.random.chance(SHARES[option]) ||
      option === always ||
      (option === 'minMembers' && always === 'locks'),
  )
  const dropping = drops ? [new Dropping(world)] : []
  if (!quorum && !watch && !dataDir) return { features: dropping }
  const probe = new Probe(world, () => workload.paused)
  // `Folders` comes last, since it must see what the others write as they inspect.
  const features = [
    ...dropping,
    ...(quorum ? [new Quorum(world, probe, size)] : []),
    ...(watch ? [new Watching(world, probe)] : []),
    ...(dataDir ? [new Folders(world, probe)] : []),
  ]
  return { probe, features }
}

function drawPlan(world: World, always: Option | undefined): Plan {
  const { random, dataDir } = world
  const some = (names: string[]) =>
    random
      .shuffled(Object.entries({ ...GENTLE, ...SINGLE, ...ROUGH }).filter(([name]) => names.includes(name)))
      .slice(0, random.pick([0, 0, 1, 2]))
  const changes = ['join', 'leave', 'rollingRestart', 'changeReplicas', 'brokenStreams', 'flood']
  const disks: Plan = dataDir && random.chance(EPISODE_SHARES.fullDisk) ? [['fullDisk', fullDisk]] : []
  if (dataDir && random.chance(EPISODE_SHARES.stop))
    return [random.pick(Object.entries(STOPS)), ...some(changes), ...disks]
  if (random.chance(EPISODE_SHARES.disconnect) || always === 'disconnect')
    return [['disconnect', disconnect], ...some([...changes, 'crash', 'stall']), ...disks]
  if (mayLoseZone(world) && random.chance(EPISODE_SHARES.zoneLoss))
    return [['zoneLoss', zoneLoss], ...some([...changes, 'slowNetwork', 'replaceClient', 'split']), ...disks]
  // A start takes the time that has passed from the wall clock.
  return [...drawFaults(random).filter(([name]) => !dataDir || name !== 'clockJump'), ...disks]
}

function drawFaults(random: Random): Plan {
  const draw = (faults: Record<string, Fault>, count: number) =>
    random.shuffled(Object.entries(faults)).slice(0, count)
  const memberList = random.next()
  if (memberList < 0.4) return [...draw(GENTLE, random.whole(1, 3)), ...draw(SINGLE, random.whole(0, 1))]
  if (memberList < 0.45) return [['failedLink', SINGLE.failedLink as Fault]]
  if (memberList < 0.57) return [['split', ROUGH.split as Fault]]
  if (memberList < 0.75) return draw(ROUGH, 1)
  return [
    ...draw(ROUGH, random.whole(1, 2)),
    ...draw(GENTLE, random.whole(0, 3)),
    ...draw(SINGLE, random.whole(0, 2)),
  ]
}

/** Memory pressure: splits outlast tombstones, pages hold a few entries, and a flood overloads. */
function tightLimits(random: Random): typeof DEFAULT_LIMITS {
  return {
    ...DEFAULT_LIMITS,
    tombstoneMs: random.pick([2_000, 8_000, 60_000]),
    tombstoneGraceMs: random.pick([0, 1_000]),
    maxTombstones: random.pick([8, 32, 1_000]),
    maxPendingBytes: random.pick([40_000, 1_000_000]),
    frozenAllowanceBytes: 0,
    maxLentBytes: random.pick([400, 1_000_000]),
    maxTagBytes: random.pick([200, 1_000, 1_000_000]),
    chunkBytes: 64,
    windowBytes: random.pick([256, 4_096]),
    // No filter, one that is often full, and one that never is.
    maxForgottenBytes: random.pick([0, 4_000, 1_000_000]),
    forgottenMs: random.pick([10_000, DEFAULT_LIMITS.forgottenMs]),
  }
}
