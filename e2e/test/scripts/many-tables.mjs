// Two members with 2,000 tables, of which one has an entry. Prints what the second finds, and the memory that a table takes.
import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createNode } from '../../../dist/index.mjs'

const TABLES = 2_000
const options = { port: 0, cluster: randomUUID(), timeout: '5m' }

async function retainedBytes() {
  for (let round = 0; round < 3; round++) {
    gc()
    await nextTurn()
  }
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

const first = await createNode(options)
const before = await retainedBytes()
// In several layouts, so that a table which held on to its layout would show.
for (let start = 0; start < TABLES; start += 50)
  await Promise.all(Array.from({ length: 50 }, (_, n) => first.table(`t${start + n}`).get('k')))
await first.table('t1999').set('k', 'value')
const second = await createNode({ ...options, seeds: [first.address] })
await second.settled()
const tables = (await second.tables()).length
const bytesPerCopy = ((await retainedBytes()) - before) / TABLES / 2
console.log(JSON.stringify({ tables, value: second.table('t1999').peek('k'), bytesPerCopy }))
await Promise.all([first.close(), second.close()])
