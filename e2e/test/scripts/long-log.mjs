// Opens a data folder, writes as many entries as it is told, and prints how many the table then has.
import { createNode } from '../../../dist/index.mjs'

const BATCH = 1_000
const [dataDir, count] = process.argv.slice(2)
const node = await createNode({ port: 0, dataDir })
const table = node.table('t')
for (let start = 0; start < Number(count); start += BATCH)
  await table.setMany(
    Array.from({ length: BATCH }, (_, n) => [`k${start + n}`, `${start + n}`.padEnd(2_000)]),
  )
console.log(await table.size())
await node.close()
