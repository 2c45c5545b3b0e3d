// A host app with a full cache, whose only peer stops. It floods its table, and prints what its calls came to.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createNode } from '../../../dist/index.mjs'

const BATCH = 500
const ROUNDS = 4
const [cluster, kind, seed, peerPid] = process.argv.slice(2)
const node = await createNode({ port: 0, cluster, seeds: seed ? [seed] : [], timeout: '5m' })
let serial = 0
const wideText = (length) => Buffer.alloc(length * 2, `€${serial}`, 'utf16le').toString('utf16le')

const CALLS = {
  small: (table) => table.set(`k${serial++}`, 1),
  large: (table) => table.set(`k${serial++}`, wideText(10_000)),
  atomic: (table) => table.getAndUpdate(`k${serial++}`, () => 1),
}

async function flood() {
  const table = node.table('t')
  await table.ready()
  await node.settled()
  while ((await node.call(node.name, 'stats')).tables.t.evictions === 0)
    await table.setMany(Array.from({ length: BATCH }, () => [`k${serial++}`, wideText(2_000)]))

  const codes = new Set()
  let [unfinished, failed] = [0, 0]
  const succeed = () => unfinished--
  const fail = ({ code }) => {
    unfinished--
    failed++
    codes.add(code)
  }
  process.kill(Number(peerPid), 'SIGSTOP')
  // Each round fills the queue of waiting operations, and the turn after it moves them on to the stuck peer.
  for (let round = 0; round < ROUNDS; round++) {
    for (const before = failed; failed === before; await undefined)
      for (let count = 0; count < BATCH; count++, unfinished++) CALLS[kind](table).then(succeed, fail)
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  process.kill(Number(peerPid), 'SIGKILL')
  while (unfinished > 0) await nextTurn()
  await table.set('after', 1)
  console.log(JSON.stringify({ codes: [...codes], after: await table.get('after') }))
  await node.close()
}

if (seed) await flood()
else console.log(`${node.address} is ready`)
