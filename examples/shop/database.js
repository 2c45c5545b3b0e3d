import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { onExit, UsageError } from '../support/run.js'
import { startProcess } from '../support/start-process.js'
import { CATALOGUE_SIZE, catalogueIn } from './catalogue.js'

/** Fills a new schema in the database at `ownUrl`, or else in an embedded one, and drops it on exit. */
export async function openDatabase(ownUrl) {
  const { url } = ownUrl ? { url: ownUrl } : await startProcess(new URL('pglite.js', import.meta.url))
  // A fresh name cannot clash with your tables, or with another run.
  const schema = `covey_shop_${randomBytes(6).toString('hex')}`

  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  client.on('error', (error) => console.error(`Lost the database: ${error.message}`))
  await client.connect().catch((error) => {
    throw ownUrl ? new UsageError(`Cannot connect to DATABASE_URL: ${error.message || error.code}`) : error
  })
  onExit(() => client.end())

  const catalogue = catalogueIn(client, schema)
  onExit(() => catalogue.drop())
  await catalogue.create()

  const { rows } = await client.query('SHOW server_version')
  const where = ownUrl ? 'from DATABASE_URL' : 'embedded PGlite'
  const size = CATALOGUE_SIZE.toLocaleString('en')
  return { url, schema, description: `PostgreSQL ${rows[0].server_version}, ${where}, ${size} products` }
}
