import { existsSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { backlogs } from './backlogs.ts'
import { type Bar, drawChart } from './chart.ts'
import { churn } from './churn.ts'
import { expiry } from './expiry.ts'
import { faults } from './faults.ts'
import { footprint } from './footprint.ts'
import { memory } from './memory.ts'
import { Unavailable } from './report.ts'
import { peek } from './speed/peek.ts'
import { resp } from './speed/resp.ts'
import { speed } from './speed/speed.ts'
import { tables } from './tables.ts'
import { tags } from './tags.ts'
import { topics } from './topics.ts'
import { trace } from './trace.ts'
import { trouble } from './trouble.ts'

/** What a benchmark returns goes into the chart. */
type Benchmark = (only: string | undefined) => Promise<Bar[]> | Promise<void>

const COMPARISONS: Record<string, Benchmark> = {
  targets: (only) => speed('targets', only),
  resp,
  peek,
  values: (only) => speed('values', only),
  alike: (only) => speed('alike', only),
  scale: async (only) => void (await speed('scale', only)),
  footprint,
  topics,
}
const BENCHMARKS: Record<string, Benchmark> = {
  ...COMPARISONS,
  memory,
  churn,
  faults,
  trouble,
  backlogs,
  expiry,
  tables,
  tags,
}

const USAGE = `Usage: npm run bench [-- PART… [--only TEXT] [--chart FILE]]
       npm run bench -- [trace] PATH [ENTRIES…]   (a file with one key on each line)

  parts, by default:  ${Object.keys(COMPARISONS).join(' ')}
  and when named:     ${Object.keys(BENCHMARKS).slice(Object.keys(COMPARISONS).length).join(' ')}
  --only TEXT         only the rows of targets, values, alike, scale and topics whose title has this text
  --chart FILE        also draw the ratios, as SVG`

/** npm runs a script in the package's root, and tells where it was called from. */
const located = (path: string) => resolve(process.env.INIT_CWD ?? '.', path)

function choose(args: string[]): [name: string, run: Benchmark][] {
  if (args.length === 0) return Object.entries(COMPARISONS)
  if (args.every((name) => Object.hasOwn(BENCHMARKS, name)))
    return Object.entries(BENCHMARKS).filter(([name]) => args.includes(name))
  const named = args[0] === 'trace'
  const [path, ...sizes] = args.slice(named ? 1 : 0)
  if (
    path === undefined ||
    !sizes.every((size) => /^[1-9]\d*$/.test(size)) ||
    !(named || existsSync(located(path)))
  )
    throw new Error(`not understood: ${args.join(' ')}`)
  return [['trace', () => trace(located(path), sizes.map(Number))]]
}

function parse() {
  try {
    const text = { type: 'string' } as const
    const { values, positionals } = parseArgs({
      options: { only: text, chart: text },
      allowPositionals: true,
    })
    return { ...values, chosen: choose(positionals) }
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}

const { chosen, only, chart } = parse()
const gib = Math.round(totalmem() / 2 ** 30)
console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}, ${gib} GiB`,
)

const bars: Bar[] = []
for (const [name, run] of chosen) {
  try {
    bars.push(...((await run(only)) ?? []))
  } catch (error) {
    console.error(`\nThe ${name} benchmark failed:`, error instanceof Unavailable ? error.message : error)
    process.exitCode = 1
  }
}
if (chart !== undefined) writeFileSync(located(chart), drawChart(bars))
