import { parseArgs } from 'node:util'
import { PLANTED_BUGS } from './planted-bugs.ts'
import { simulate } from './scenario/run.ts'
import { simulateScale } from './scenario/scale.ts'
import { simulateTraffic } from './scenario/traffic.ts'

const USAGE = `Usage: npm run sim -- [options]

  --seed N      replay one run, and print its trace
  --seeds N     sweep N runs (default 200)
  --from N      the first seed of the sweep (default 1)
  --plant BUG   take a safeguard out first: ${Object.keys(PLANTED_BUGS).join(', ')}
  --members N   instead, measure how N members converge and gossip
  --traffic N   instead, count the messages per read and per write among N members`

function whole(name: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} takes a positive whole number, not ${text}`)
  return Number(text)
}

async function sweep(
  from: number,
  count: number,
  replayFlags: string,
  trace?: (line: string) => void,
): Promise<boolean> {
  const faults = new Map<string, number>()
  let [failed, operations, simulatedMs] = [0, 0, 0]
  for (let seed = from; seed < from + count; seed++) {
    const outcome = await simulate(seed, trace)
    operations += outcome.operations
    simulatedMs += outcome.simulatedMs
    for (const fault of outcome.faults) faults.set(fault, (faults.get(fault) ?? 0) + 1)
    if (outcome.violations.length === 0) continue
    failed++
    console.log(`FAILED: npm run sim -- --seed ${seed}${replayFlags}`)
    for (const violation of outcome.violations.slice(0, trace ? 10 : 1)) console.log(`  ${violation}`)
  }
  console.log(
    [...faults]
      .sort()
      .map(([fault, times]) => `${fault} ${times}`)
      .join(', '),
  )
  const hours = (simulatedMs / 3_600_000).toFixed(2)
  console.log(
    `${count - failed} of ${count} runs kept the promises (${operations} operations, ${hours} simulated hours)`,
  )
  return failed === 0
}

async function scale(size: number): Promise<boolean> {
  const { convergedMs, bytesPerSecond, evictionsUnderLoss, errors } = await simulateScale(size, 1)
  console.log(
    convergedMs === undefined ? 'they did not converge' : `${size} members converged in ${convergedMs} ms`,
  )
  console.log(`each sends ${Math.round(bytesPerSecond)} bytes a second when idle`)
  console.log(`5% packet loss evicted ${evictionsUnderLoss}`)
  for (const error of errors) console.log(error)
  return convergedMs !== undefined && evictionsUnderLoss === 0 && errors.length === 0
}

async function traffic(size: number): Promise<boolean> {
  const { perRead, perWrite } = await simulateTraffic(size, 1)
  console.log(`${size} members: ${perRead.toFixed(3)} messages per read, ${perWrite.toFixed(3)} per write`)
  return true
}

function command(): () => Promise<boolean> {
  const text = { type: 'string' } as const
  const { values } = parseArgs({
    options: { seed: text, seeds: text, from: text, plant: text, members: text, traffic: text },
  })
  if (values.plant !== undefined) {
    if (!Object.hasOwn(PLANTED_BUGS, values.plant)) throw new Error(`no bug is named ${values.plant}`)
    PLANTED_BUGS[values.plant]?.()
  }
  const flags = values.plant ? ` --plant ${values.plant}` : ''
  if (values.members !== undefined) return scale.bind(undefined, whole('members', values.members))
  if (values.traffic !== undefined) return traffic.bind(undefined, whole('traffic', values.traffic))
  if (values.seed !== undefined)
    return sweep.bind(undefined, whole('seed', values.seed), 1, flags, console.log)
  return sweep.bind(
    undefined,
    whole('from', values.from ?? '1'),
    whole('seeds', values.seeds ?? '200'),
    flags,
  )
}

let run: (() => Promise<boolean>) | undefined
try {
  run = command()
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`)
}
process.exitCode = run ? Number(!(await run())) : 2
