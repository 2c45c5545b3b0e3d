import { cpus, totalmem } from 'node:os'
import { faults } from './faults.ts'
import { memory } from './memory.ts'
import { Unavailable } from './report.ts'
import { throughput } from './throughput.ts'

const BENCHMARKS = new Map(Object.entries({ throughput, memory, faults }))

const asked = process.argv.slice(2)
if (asked.some((name) => !BENCHMARKS.has(name))) {
  console.error(`Usage: npm run bench [-- ${[...BENCHMARKS.keys()].join('|')}]`)
  process.exit(2)
}

const gib = Math.round(totalmem() / 2 ** 30)
console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}, ${gib} GiB`,
)

for (const [name, run] of BENCHMARKS) {
  if (asked.length > 0 && !asked.includes(name)) continue
  try {
    await run()
  } catch (error) {
    console.error(`\nThe ${name} benchmark failed:`, error instanceof Unavailable ? error.message : error)
    process.exitCode = 1
  }
}
