// Puts one kind of table through the same requests, and fails if it does not behave as `modes.js` says.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { printTable } from '../support/print-table.js'
import { onExit } from '../support/run.js'
import { startCluster } from './cluster.js'
import { weatherClient } from './weather.js'

export const CITIES = ['Cairo', 'Hanoi', 'Lima', 'Nairobi', 'Oslo', 'Perth']
const WARM_ROUNDS = 100

export async function scenario({ replicas, onDisk, expect }, upstream) {
  const folder = onDisk ? temporaryFolder() : undefined
  const clientsOf = (nodes) => nodes.map((node) => weatherClient(node, upstream.url, replicas))
  const callsBefore = upstream.calls()
  const calls = () => upstream.calls() - callsBefore

  let nodes = await startCluster(folder)
  const clients = clientsOf(nodes)
  const coldMs = await coldReads(clients)
  const warmMs = await warmReads(clients)
  assert.equal(calls(), expect.calls * CITIES.length)

  const copies = await copiesOn(nodes[0])
  printCopies(copies)
  for (const city of CITIES) assert.equal(Object.values(copies[city]).filter(Boolean).length, expect.copies)
  const result = { calls: calls(), coldMs, warmMs, copies: countCopies(copies) }

  if (onDisk) {
    const before = await Promise.all(CITIES.map(clients[0]))
    await nodes[0].shutdownCluster()
    await Promise.all(nodes.map((node) => node.closed))

    nodes = await startCluster(folder)
    for (const weather of clientsOf(nodes)) assert.deepEqual(await Promise.all(CITIES.map(weather)), before)
    assert.equal(calls(), result.calls)
    console.log('\n  After shutdownCluster() and a restart, every node answers with no new API call:\n')
    printCopies(await copiesOn(nodes[0]))
  }

  for (const node of nodes) await node.close()
  return result
}

/** Every node asks for every city at the same moment. Resolves to the mean latency. */
async function coldReads(clients) {
  return mean(await Promise.all(clients.flatMap((weather) => CITIES.map((city) => timed(weather, city)))))
}

/** The same requests, one at a time, now that the cache is full. */
async function warmReads(clients) {
  const latencies = []
  for (let round = 0; round < WARM_ROUNDS; round++) {
    for (const weather of clients) for (const city of CITIES) latencies.push(await timed(weather, city))
  }
  return mean(latencies)
}

async function timed(weather, city) {
  const start = performance.now()
  const answer = await weather(city)
  const ms = performance.now() - start
  assert.equal(answer.city, city)
  return ms
}

/** By city, then by node. `peek` is built in: it gives a node's own copy, and never asks another node. */
async function copiesOn(node) {
  const copies = {}
  for (const city of CITIES) {
    const { results, failures } = await node.multicall('peek', ['weather', city])
    assert.deepEqual(failures, {})
    copies[city] = results
  }
  return copies
}

function printCopies(copies) {
  const cell = (copy) => (copy ? `${copy.celsius} °C, call ${copy.call}` : '-')
  printTable(
    Object.entries(copies).map(([city, { a, b, c }]) => ({
      city,
      'node a': cell(a),
      'node b': cell(b),
      'node c': cell(c),
    })),
  )
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'covey-example-'))
  onExit(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

const countCopies = (copies) => Object.values(copies).flatMap(Object.values).filter(Boolean).length
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length
