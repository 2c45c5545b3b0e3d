import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { Network } from '../network.ts'
import { type RunOptions, replayCommand, runFaults } from './run.ts'

/** Each start takes one of the network's 254 addresses. */
const MAX_FAULTS = 100
const MAX_SHOWN = 10

const USAGE = `Usage: npm run faults -- [options]

  --seed N      the first seed (default: a random one)
  --seeds N     how many runs, each with a new cluster and the next seed (default 1)
  --faults N    how many faults in each run, at most ${MAX_FAULTS} (default 30)
  --loopback    use no network namespaces, and so no splits or failed links`

function whole(name: string, text: string, most = 999_999_999): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > most)
    throw new Error(`--${name} takes a whole number from 1 to ${most}, not ${text}`)
  return Number(text)
}

function parse(): { first: RunOptions; runs: number } {
  const text = { type: 'string' } as const
  const { values } = parseArgs({
    options: { seed: text, seeds: text, faults: text, loopback: { type: 'boolean' } },
  })
  const seed = values.seed === undefined ? randomInt(1, 1_000_000) : whole('seed', values.seed)
  const [runs, faults] = [
    whole('seeds', values.seeds ?? '1'),
    whole('faults', values.faults ?? '30', MAX_FAULTS),
  ]
  const obstacle = values.loopback ? undefined : Network.obstacle()
  if (obstacle) console.error(`Leaving out splits and failed links: ${obstacle}`)
  return { first: { seed, faults, loopback: Boolean(values.loopback || obstacle) }, runs }
}

async function sweep({ first, runs }: ReturnType<typeof parse>): Promise<boolean> {
  let kept = 0
  for (let seed = first.seed; seed < first.seed + runs; seed++) {
    const options = { ...first, seed, log: (line: string) => console.log(`  ${line}`) }
    console.log(`seed ${seed}`)
    const violations = await runFaults(options)
    if (violations.length === 0) kept++
    else console.log(`FAILED: ${replayCommand(options)}`)
    for (const violation of violations.slice(0, MAX_SHOWN)) console.log(`  ${violation}`)
    if (violations.length > MAX_SHOWN) console.log(`  and ${violations.length - MAX_SHOWN} more`)
  }
  console.log(`${kept} of ${runs} runs kept the promises`)
  return kept === runs
}

let parsed: ReturnType<typeof parse> | undefined
try {
  parsed = parse()
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`)
}
process.exitCode = parsed ? Number(!(await sweep(parsed))) : 2
