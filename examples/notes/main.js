// Three nodes keep one shopping list, through a split and for a reader that comes later.
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect, createNode } from 'covey'
import { bindDocument } from 'covey/yjs'
import * as Y from 'yjs'
import { onExit, run } from '../support/run.js'

const PATIENCE_MS = 60_000
const cluster = randomUUID()

/** The list is an ordinary Y.Array. Covey only has to be told the document's name. */
async function openList(node) {
  const doc = new Y.Doc()
  const binding = await bindDocument(Y, doc, node, 'shopping')
  onExit(() => binding.close())
  return doc.getArray('items')
}

async function started(opening) {
  const node = await opening
  onExit(() => node.close())
  return node
}

async function until(holds) {
  const deadlineMs = Date.now() + PATIENCE_MS
  while (!holds()) {
    if (Date.now() > deadlineMs) throw new Error(`still untrue: ${holds}`)
    await sleep(20)
  }
}

function show(title, lists) {
  console.log(title)
  for (const [name, list] of Object.entries(lists))
    console.log(`  ${name}: ${list.toArray().sort().join(', ')}`)
}

run(async () => {
  const a = await started(createNode({ name: 'a', port: 0, cluster }))
  const b = await started(createNode({ name: 'b', port: 0, cluster, seeds: [a.address] }))
  const c = await started(createNode({ name: 'c', port: 0, cluster, seeds: [a.address] }))
  const lists = { a: await openList(a), b: await openList(b), c: await openList(c) }
  const allHave = (item) => Object.values(lists).every((list) => list.toArray().includes(item))

  lists.a.push(['bread', 'milk'])
  await until(() => allHave('milk'))
  show('a adds bread and milk', lists)

  await a.disconnect('c')
  await until(() => c.members().length === 1)
  lists.b.push(['eggs'])
  lists.c.doc.transact(() => {
    lists.c.delete(1)
    lists.c.push(['tea'])
  })
  await until(() => lists.a.length === 3)
  show('c is cut off. b adds eggs, and c swaps the milk for tea', lists)

  await a.connect(c.address)
  await until(() => allHave('eggs') && allHave('tea'))
  show('The split heals', lists)

  const client = await started(connect({ cluster, seeds: [b.address] }))
  show('A client opens the list', { client: await openList(client) })
})
