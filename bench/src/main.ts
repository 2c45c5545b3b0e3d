import { existsSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { resolve } from 'node:path'
import { expiry } from './expiry.ts'
import { faults } from './faults.ts'
import { memory } from './memory.ts'
import { Unavailable } from './report.ts'
import { throughput } from './throughput.ts'
import { trace } from './trace.ts'

type Benchmark = [name: string, run: () => Promise<void>]

const BENCHMARKS: Benchmark[] = Object.entries({ throughput, memory, faults, expiry })
const NAMES = BENCHMARKS.map(([name]) => name)

/** npm runs a script in the package's root, and tells where it was called from. */
const located = (path: string) => resolve(process.env.INIT_CWD ?? '.', path)

function choose(args: string[]): Benchmark[] | undefined {
  if (args.length === 0) return BENCHMARKS
  if (args.every((name) => NAMES.includes(name))) return BENCHMARKS.filter(([name]) => args.includes(name))
  const named = args[0] === 'trace'
  const [path, ...sizes] = args.slice(named ? 1 : 0)
  if (path === undefined || !sizes.every((size) => /^[1-9]\d*$/.test(size))) return undefined
  return named || existsSync(located(path))
    ? [['trace', () => trace(located(path), sizes.map(Number))]]
    : undefined
}

const chosen = choose(process.argv.slice(2))
if (!chosen) {
  console.error(`Usage: npm run bench [-- ${NAMES.join('|')}]`)
  console.error('       npm run bench -- [trace] PATH [ENTRIES…]   (a file with one key on each line)')
  process.exit(2)
}

const gib = Math.round(totalmem() / 2 ** 30)
console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}, ${gib} GiB`,
)

for (const [name, run] of chosen) {
  try {
    await run()
  } catch (error) {
    console.error(`\nThe ${name} benchmark failed:`, error instanceof Unavailable ? error.message : error)
    process.exitCode = 1
  }
}
