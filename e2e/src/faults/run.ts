import { Network } from '../network.ts'
import { nowMs } from '../protocol.ts'
import { until } from '../until.ts'
import { describeFault, type Fault, KINDS, type Kind, LOOPBACK_KINDS, planFaults } from './plan.ts'
import { Stage } from './stage.ts'
import { Workload } from './workload.ts'

export interface RunOptions {
  readonly seed: number
  readonly faults: number
  /** Without network namespaces, and so without splits and failed links. */
  readonly loopback: boolean
  /** Default: all that the network allows. */
  readonly kinds?: readonly Kind[]
  /** Members are not told their zones, to show that the run notices what that loses. */
  readonly hidesZones?: boolean
  log?(line: string): void
}

/** So many calls are acknowledged before each fault, and again after it. */
const CALLS_AROUND_FAULT = 200

/** One seed's faults, each followed by an audit. Resolves to what went wrong in the first round that failed. */
export async function runFaults(options: RunOptions): Promise<string[]> {
  const { seed, loopback, kinds = loopback ? LOOPBACK_KINDS : KINDS, log } = options
  const faults = planFaults(seed, options.faults, kinds)
  const network = loopback ? undefined : new Network()
  const workload = new Workload(seed)
  const stage = new Stage(workload, network, options.hidesZones ?? false)
  let round = 'the start'
  try {
    await stage.found()
    for (const caller of stage.callers.slice(0, 1)) await workload.populate(caller)
    for (const [index, fault] of faults.entries()) {
      round = `fault ${index + 1}, ${describeFault(fault)}`
      const { violations, summary } = await runRound(stage, workload, fault)
      log?.(`${round} (${summary})`)
      if (violations.length > 0) return violations.map((violation) => `${round}: ${violation}`)
    }
    return []
  } catch (error) {
    return [`${round}: ${(error as Error).message}`]
  } finally {
    await Promise.all([stage.stop(), workload.stop()])
    network?.destroy()
  }
}

export function replayCommand({ seed, faults, loopback }: RunOptions): string {
  return `npm run faults -- --seed ${seed} --faults ${faults}${loopback ? ' --loopback' : ''}`
}

async function runRound(
  stage: Stage,
  workload: Workload,
  fault: Fault,
): Promise<{ violations: string[]; summary: string }> {
  const [startMs, acknowledged, failed] = [nowMs(), workload.acknowledged, workload.failed]
  const advance = () => {
    const wanted = workload.acknowledged + CALLS_AROUND_FAULT
    return until('the workload advances', async () => workload.acknowledged >= wanted)
  }
  await stage.prepare(fault)
  for (const caller of stage.callers) workload.start(caller)
  await advance()
  await stage.inflict(fault)
  await stage.settle()
  await advance()
  await workload.stop()
  // Writes that timed out have applied by the end of this, or never will.
  await stage.settle()
  const conditions = await stage.conditions()
  const violations = [...(await workload.audit(stage.callers, conditions)), ...(await stage.internalErrors())]
  const calls = `${workload.acknowledged - acknowledged} calls, ${workload.failed - failed} failed`
  const seconds = ((nowMs() - startMs) / 1000).toFixed(1)
  return { violations, summary: `${calls}, ${conditions.parted ? 'members parted, ' : ''}${seconds} s` }
}
