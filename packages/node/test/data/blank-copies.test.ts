import { ClusterClock, written } from '@covey/crdt'
import { expect, test } from 'vitest'
import { Holding } from '../../src/data/replicas/holding.ts'

const PARTITIONS = 3_000
const marksOf = (partition) => ({ cutoff: partition % 3, floor: 2, emptiedAt: 7 })
const all = [...Array(PARTITIONS).keys()]

function filled() {
  const holding = new Holding('t', new ClusterClock(() => 0, 0), () => 10)
  for (const partition of all) holding.complete(partition, marksOf(partition))
  return holding
}

/** Sweeps, and counts the replicas that have outlasted the sweep. */
function keptBySweep(holding) {
  const replicas = all.map((partition) => holding.replica(partition))
  holding.sweep(0)
  expect(all.map((partition) => holding.marksOf(partition).emptiedAt)).toEqual(all.map(() => 7))
  expect([holding.partitions().length, holding.incomplete()]).toEqual([PARTITIONS, []])
  return replicas.filter((replica, partition) => holding.replica(partition) === replica).length
}

test('a copy with no entry is folded into its marks after use', () => {
  const holding = filled()
  holding.apply(5, 'k', written('v', 10, 1, Number.POSITIVE_INFINITY), false)
  expect(keptBySweep(holding)).toBe(1)
  expect(all.map((partition) => holding.replica(partition).marks)).toEqual(all.map(marksOf))
  expect([holding.read(5, 'k', true), holding.read(6, 'k', true)]).toEqual(['v', undefined])
})

test('a table that has been cleared keeps no replica, and can be written again', () => {
  const holding = filled()
  const write = (stamp) => {
    for (const partition of all)
      holding.apply(partition, 'k', written(partition, stamp, 1, Number.POSITIVE_INFINITY), false)
  }
  write(10)
  for (const partition of all) holding.replica(partition).mark({ cutoff: 20, floor: 0, emptiedAt: 0 })
  expect(keptBySweep(holding)).toBe(0)
  write(15)
  expect(holding.usage.entries).toBe(0)
  write(30)
  expect(all.map((partition) => holding.read(partition, 'k', false))).toEqual(all)
})
