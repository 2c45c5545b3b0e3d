// Starts a database and three web processes. How they use Covey is all in `web.js`.
import { parseArgs } from 'node:util'
import { run, UsageError } from '../support/run.js'
import { startProcess } from '../support/start-process.js'
import { bench } from './bench.js'
import { openDatabase } from './database.js'
import { tour } from './tour.js'

const USAGE = `Usage: npm run example:shop -- [--serve] [--bench [--seconds N]]

  --serve      keep running afterwards, and print the shop's URLs
  --bench      measure cached beside uncached requests
  --seconds N  how long to measure each (default: 10)

Set DATABASE_URL to use your own PostgreSQL in place of the embedded one.`

run(async () => {
  const { values: flags } = parseArgs({
    options: {
      serve: { type: 'boolean' },
      bench: { type: 'boolean' },
      seconds: { type: 'string', default: '10' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (flags.help) return console.log(USAGE)
  if (!/^[1-9]\d{0,3}$/.test(flags.seconds)) throw new UsageError('--seconds takes a whole number, 1 to 9999')

  const database = await openDatabase(process.env.DATABASE_URL)
  console.log(`Database: ${database.description}`)

  const startWeb = (name, seed = '') =>
    startProcess(new URL('web.js', import.meta.url), {
      SHOP_NAME: name,
      SHOP_SEED: seed,
      SHOP_SCHEMA: database.schema,
      DATABASE_URL: database.url,
    })
  const first = await startWeb('web-1')
  const others = await Promise.all(['web-2', 'web-3'].map((name) => startWeb(name, first.address)))
  const webs = [first, ...others]
  console.log(`Web processes: ${webs.map(({ name }) => name).join(', ')}`)

  if (flags.bench) await bench(webs, Number(flags.seconds))
  else await tour(webs)

  if (flags.serve) {
    console.log()
    for (const { name, url } of webs) console.log(`  ${name}  ${url}`)
    console.log('\nAdd a product on one, and reload the others. Ctrl-C stops the shop.')
    await new Promise(() => {})
  }
})
