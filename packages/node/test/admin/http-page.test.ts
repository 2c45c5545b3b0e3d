import { Ring } from '@covey/ring'
import { expect, test } from 'vitest'
import { hitRatioChart, throughputChart } from '../../src/admin/page/charts.ts'
import { compact, duration, size } from '../../src/admin/page/format.ts'
import { drawRing } from '../../src/admin/page/ring.ts'

test("the ring's strokes cover each partition once, in its owner's colour", () => {
  const ring = new Ring(['a', 'b', 'c'], 1024)
  const drawn = Array.from({ length: 1024 }, () => [])
  const strokes = drawRing(ring, () => true).markup.matchAll(/<title>(\w) .*?stroke-dasharray="(.*?)"/gs)
  for (const [, name, dashes] of strokes) {
    let partition = 0
    for (const [index, length] of dashes.split(' ').map(Number).entries()) {
      if (index % 2 === 0) for (const owners of drawn.slice(partition, partition + length)) owners.push(name)
      partition += length
    }
  }
  expect(drawn).toEqual(drawn.map((_, partition) => ring.replicas(partition, 1)))
})

test('charts scale to their peak, and the hit ratio has a gap where nothing was read', () => {
  const history = [
    { atMs: 0, hits: 150, misses: 50, writes: 0 },
    { atMs: 30_000, hits: 0, misses: 0, writes: 50 },
    { atMs: 60_000, hits: 0, misses: 100, writes: 0 },
  ]
  const linesOf = ({ markup }) => [...markup.matchAll(/class="line" d="(.*?)"/g)].map(([, path]) => path)
  expect(linesOf(throughputChart(history))).toEqual([
    'M0.0,0.0 500.0,100.0 1000.0,50.0h0',
    'M0.0,100.0 500.0,75.0 1000.0,100.0h0',
  ])
  expect(linesOf(hitRatioChart(history))).toEqual(['M0.0,25.0h0M1000.0,100.0h0'])
  expect(linesOf(hitRatioChart([]))).toEqual([''])
})

test('numbers keep three digits, also at the edge of a unit', () => {
  expect([0, 0.25, 999.4, 999.6, 12_345, 2e6].map(compact)).toEqual(['0', '0.3', '999', '1k', '12.3k', '2M'])
  expect([0, 1024, 1.5 * 2 ** 30].map(size)).toEqual(['0 B', '1 KiB', '1.5 GiB'])
  expect([-0.2, -1500, 300_000].map(duration)).toEqual(['0 ms', '-1.5 s', '5 min'])
})
