import { World } from '../world/world.ts'

const CONVERGE_MS = 60_000
const MEASURE_MS = 20_000
const LOSSY_MS = 60_000
const LOSS = 0.05

export interface ScaleOutcome {
  /** From the start of all members at once. Missing if they never formed one cluster. */
  readonly convergedMs: number | undefined
  /** What one idle member sends, as protocol buffers, without handshakes, HTTP/2, TLS or TCP. */
  readonly bytesPerSecond: number
  readonly evictionsUnderLoss: number
  readonly errors: string[]
}

/** Starts many members through one seed, and watches them idle, then on a lossy network. */
export async function simulateScale(size: number, seed: number): Promise<ScaleOutcome> {
  const world = new World(seed)
  const { scheduler, network, errors } = world
  world.seeds = [World.seedOf(0)]
  return scheduler.run(async () => {
    for (let host = 0; host < size; host++) world.start(host)
    const converged = await scheduler.until(() => world.whole, CONVERGE_MS)
    const convergedMs = converged ? scheduler.nowMs : undefined

    await scheduler.sleep(2_000)
    network.controlBytes = 0
    await scheduler.sleep(MEASURE_MS)
    const bytes = network.controlBytes
    network.controlBytes = undefined

    const before = world.evictions
    network.loss = LOSS
    await scheduler.sleep(LOSSY_MS)
    const bytesPerSecond = bytes / size / (MEASURE_MS / 1000)
    return { convergedMs, bytesPerSecond, evictionsUnderLoss: world.evictions - before, errors }
  })
}
