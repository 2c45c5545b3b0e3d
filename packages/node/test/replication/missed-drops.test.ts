import { ClusterClock, written } from '@covey/crdt'
import { expect, test } from 'vitest'
import { Holding } from '../../src/data/replicas/holding.ts'
import { clearStaleCopies } from '../../src/replication/handoff/missed-drops.ts'

test('a member clears what predates a drop, if release 0.1 has placed the table again', () => {
  const holding = new Holding('t', new ClusterClock(() => 0, 0), () => 10)
  for (const stamp of [10, 30])
    holding.apply(0, `k${stamp}`, written('v', stamp, 1, Number.POSITIVE_INFINITY), false)
  const entered = {
    removed: { records: new Map([['t', 20]]) },
    tableIds: new Map([['t', 0]]),
    layout: { tables: [{ name: 't', cutoff: 0 }] },
  }
  clearStaleCopies([holding], entered, { heals: true })
  expect(['k10', 'k30'].map((key) => holding.read(0, key, false))).toEqual([undefined, 'v'])
})
