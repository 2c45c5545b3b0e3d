import { DATA_DIR, type SimMember, type World } from '../world/world.ts'
import { type Fault, HOSTS, type Stage, startOn } from './faults.ts'

/** Longer than tombstones are kept. */
const LONG_PAUSE_MS = 11 * 60_000
const FAILURE_NOTICED_MS = 200

/** Each stops every member, and starts them again from their folders. */
export const STOPS: Record<string, Fault> = {
  shutdownCluster: (stage) =>
    stopAndRestart(stage, async (world) => {
      const caller = world.random.pick(world.serving)
      const { members } = world
      await caller?.node.shutdownCluster().catch((error) => {
        const full = members.some(({ process }) => world.diskOf(process.host).failed.has(process))
        if (!full || error.code !== 'DISK_FAILED') world.errors.push(`dataDir: shutdownCluster gave ${error}`)
      })
      await world.scheduler.until(() => world.members.length === 0, 2_000)
      // Those that were still on their way in.
      await Promise.all(world.members.map((member) => world.leave(member)))
    }),

  closeAll: (stage) =>
    stopAndRestart(stage, async (world) => {
      await Promise.all(world.members.map((member) => world.leave(member)))
    }),

  killAll: (stage) => stopAndRestart(stage, (world) => crashAll(world, 'killed')),

  powerCut: (stage) => stopAndRestart(stage, (world) => crashAll(world, 'vanished')),
}

/** Its member goes on serving, and can no longer log what it is told. */
export const fullDisk: Fault = async ({ world }) => {
  const { random } = world
  const member = random.pick(world.members)
  if (!member) return
  const disk = world.diskOf(member.process.host)
  world.note(`the disk of ${member.name} is full`)
  disk.full = true
  await world.scheduler.sleep(random.between(0, 6_000))
  disk.full = false
  await world.scheduler.sleep(FAILURE_NOTICED_MS)
  const saves = () => member.process.dead || disk.has(`${DATA_DIR}/covey.log`)
  if (!(await world.scheduler.until(saves, 60_000)))
    world.errors.push(`dataDir: ${member.name} has no log, although its disk has room again`)
}

async function crashAll(world: World, how: 'killed' | 'vanished'): Promise<void> {
  const { random, scheduler } = world
  const [first, ...rest] = random.shuffled(world.members)
  const [firstGapMs, gapMs] = random.pick<[number, number]>([
    [0, 0],
    [0, 0],
    [50, 50],
    [1_000, 1_000],
    [5_000, 0],
  ])
  world.crash(first as SimMember, how)
  await scheduler.sleep(firstGapMs)
  for (const member of rest) {
    world.crash(member, how)
    await scheduler.sleep(gapMs)
  }
}

async function stopAndRestart(stage: Stage, stop: (world: World) => Promise<void>): Promise<void> {
  const { world, episode } = stage
  const { random, scheduler } = world
  // Each member starts as one side of a split.
  episode.split = true
  episode.deaths += world.members.length
  const pauseMs = random.pick([0, 200, 5_000, LONG_PAUSE_MS])
  await world.holdingStarts(async () => {
    for (const host of Array(HOSTS).keys()) stage.claimed.add(host)
    await stop(world)
    // Clients that wait so long would cost more than the rest of the run.
    if (pauseMs === LONG_PAUSE_MS) for (const client of world.clients) world.endClient(client, 'killed')
    world.note(`all have stopped, for ${pauseMs} ms`)
    await scheduler.sleep(pauseMs)
  })
  const spreadMs = random.pick([0, 100, 4_000])
  await Promise.all(
    world.hostsWithDisks.map(async (host) => {
      await scheduler.sleep(random.between(0, spreadMs))
      await startOn(world, host)
    }),
  )
}
