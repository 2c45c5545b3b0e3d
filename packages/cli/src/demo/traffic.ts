import { setTimeout as sleep } from 'node:timers/promises'
import type { Admin } from '@covey/node/internal'
import type { NodeProcess } from './node-process.ts'

const PAUSE_MS = 100
/** Visits in each turn, which swell and ebb by half over a wave. */
const VISITS = 20
const WAVE_MS = 40_000

const TABLES = [
  { table: 'products', keys: 2_000, ttl: '2m' },
  { table: 'sessions', keys: 500, ttl: '20s' },
]

/** What a small shop would ask of its cache, for as long as the node runs. */
export async function sendTraffic(process: NodeProcess, connect: () => Promise<Admin>): Promise<void> {
  // Someone may try pausing or killing a node, which fails operations and can end the connection.
  while (process.running)
    await connect()
      .then(visitUntilFailure)
      .catch(() => sleep(PAUSE_MS))
}

async function visitUntilFailure(node: Admin): Promise<never> {
  try {
    for (;;) {
      const length = VISITS * (1 + Math.sin((2 * Math.PI * performance.now()) / WAVE_MS) / 2)
      await Promise.all(Array.from({ length }, () => visit(node)))
      await sleep(PAUSE_MS)
    }
  } finally {
    await node.close()
  }
}

async function visit(node: Admin): Promise<void> {
  for (const { table, keys, ttl } of TABLES) {
    // A few keys get most of the visits.
    const key = String(Math.floor(keys * Math.random() ** 3))
    if ((await node.run('get', [table, key])) === undefined)
      await node.run('set', [table, key, { key, loadedAt: new Date() }, { ttl }])
  }
}
