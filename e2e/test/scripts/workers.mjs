// Three node:cluster workers join the primary's node, and the primary prints what each of them sees.
import cluster from 'node:cluster'
import { once } from 'node:events'
import { createNode } from '../../../dist/index.mjs'

if (cluster.isPrimary) {
  const node = await createNode({ port: 0 })
  const workers = [1, 2, 3].map(() => cluster.fork({ SEED: node.address }))
  await Promise.all(workers.map((worker) => once(worker, 'message')))
  await node.settled()
  console.log(JSON.stringify(await node.multicall('report')))

  for (const worker of workers) worker.send('close')
  await Promise.all(workers.map((worker) => once(worker, 'exit')))
  await node.close()
} else {
  const node = await createNode({ port: 0, seeds: [process.env.SEED] })
  const table = node.table('t')
  await table.incr('workers')
  node.register('report', async () => ({
    pid: process.pid,
    address: node.address,
    members: node.members().length,
    workers: await table.get('workers'),
  }))
  process.send('joined')

  await once(process, 'message')
  await node.close()
  cluster.worker.disconnect()
}
