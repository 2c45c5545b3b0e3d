import { type SimMember, World } from '../world/world.ts'

const KEYS = 5_000
const IN_FLIGHT = 64
const PARTITIONS = 1_024

/** Frames on the data lane, in both directions, for each operation. */
export interface Traffic {
  readonly perWrite: number
  readonly perRead: number
}

/** Counts what the benchmark's load would send in a cluster of this size: one member's uniform keys, 64 in flight. */
export function simulateTraffic(size: number, seed: number): Promise<Traffic> {
  const world = new World(seed)
  const { scheduler, network, random } = world
  world.seeds = [World.seedOf(0)]
  world.partitions = PARTITIONS
  return scheduler.run(async () => {
    for (let host = 0; host < size; host++) world.start(host)
    if (!(await scheduler.until(() => world.whole, 60_000)))
      throw new Error(`no cluster formed: ${world.describe()}`)
    const { node } = world.members[0] as SimMember
    const table = node.table('bench')
    await node.settled()
    network.steadyLatencyMs = 0.25
    const framesEach = async (operation: (key: string) => Promise<unknown>) => {
      const before = network.dataFrames
      let left = KEYS
      const lane = async () => {
        while (left-- > 0) await operation(`key:${random.whole(0, 100_000)}`)
      }
      await Promise.all(Array.from({ length: IN_FLIGHT }, lane))
      return (network.dataFrames - before) / KEYS
    }
    return {
      perWrite: await framesEach((key) => table.set(key, 1)),
      perRead: await framesEach((key) => table.get(key)),
    }
  })
}
