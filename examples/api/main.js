// Caches a slow HTTP API on three nodes, in each kind of table. The caching itself is in `weather.js`.
import { parseArgs } from 'node:util'
import { printTable } from '../support/print-table.js'
import { onExit, run, UsageError } from '../support/run.js'
import { MODES } from './modes.js'
import { CITIES, scenario } from './scenario.js'
import { DELAY_MS, startUpstream } from './upstream.js'

const ALL = Object.keys(MODES)
const USAGE = `Usage: npm run example:api -- [--mode ${ALL.join('|')}]

Repeat --mode to compare several. Without it, all four are compared.`

run(async () => {
  const { values: flags } = parseArgs({
    options: {
      mode: { type: 'string', multiple: true, default: ALL },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (flags.help) return console.log(USAGE)
  const unknown = flags.mode.find((name) => !ALL.includes(name))
  if (unknown !== undefined) throw new UsageError(`There is no mode "${unknown}".\n${USAGE}`)

  const upstream = await startUpstream()
  onExit(upstream.close)
  // Node loads its HTTP client on first use, which would count against the first mode.
  await (await fetch(`${upstream.url}/weather/Rome`)).text()

  console.log(`A weather API takes ${DELAY_MS} ms to answer. Three nodes each want ${CITIES.length} cities.`)
  console.log("multicall('peek') shows each node's own copy, and the API call that it came from.")

  const rows = []
  for (const name of flags.mode) {
    const mode = MODES[name]
    console.log(`\n${name} (replicas: ${mode.replicas}): ${mode.about}\n`)
    const { calls, coldMs, warmMs, copies } = await scenario(mode, upstream)
    rows.push({
      mode: name,
      'API calls': calls,
      'first read': `${coldMs.toFixed(0)} ms`,
      'later reads': `${warmMs.toFixed(3)} ms`,
      copies,
    })
  }

  console.log('\nOn all three nodes together, with mean latencies:\n')
  printTable(rows)
})
