import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { Ring } from '../src/index.ts'

vi.setConfig({ testTimeout: 60_000 })

const PARTITIONS = 32
const anyZones = fc.array(fc.constantFrom('east', 'west', 'north', '', '__proto__'), {
  minLength: 1,
  maxLength: 12,
})
const anyCount = fc.integer({ min: 0, max: 14 })

/** One member for each of `zones`, named after its position. */
function ringIn(zones, partitions = PARTITIONS) {
  const zoneByName = new Map(zones.map((zone, index) => [`covey-${index}`, zone]))
  return new Ring([...zoneByName.keys()], partitions, zoneByName)
}

const placement = (ring, count) => Array.from({ length: ring.partitions }, (_, n) => ring.replicas(n, count))
const zoneIn = (ring, name) => ring.zones[ring.names.indexOf(name)]

test('replicas are the first in each zone, then the second in each and so on, in the order of the circle', () => {
  fc.assert(
    fc.property(anyZones, anyCount, (zones, count) => {
      const ring = ringIn(zones)
      const expected = placement(new Ring(ring.names, PARTITIONS), zones.length).map((order) => {
        const turnOf = (name) =>
          order.filter((other) => zoneIn(ring, other) === zoneIn(ring, name)).indexOf(name)
        const chosen = order.toSorted((a, b) => turnOf(a) - turnOf(b)).slice(0, count)
        return order.filter((name) => chosen.includes(name))
      })
      expect(placement(ring, count)).toEqual(expected)
    }),
  )
})

test('replicas lie in as many zones as there are, and zones never change the owner', () => {
  fc.assert(
    fc.property(anyZones, anyCount, (zones, count) => {
      const ring = ringIn(zones)
      const plain = new Ring(ring.names, PARTITIONS)
      for (const [partition, replicas] of placement(ring, count).entries()) {
        const used = new Set(replicas.map((name) => zoneIn(ring, name)))
        expect(used.size).toBe(Math.min(count, new Set(zones).size))
        expect(replicas[0]).toBe(plain.replicas(partition, count)[0])
      }
    }),
  )
})

test.for([
  ['one zone', () => 'east'],
  ['a zone for each member', (_, index) => `machine ${index}`],
])('with %s, placement is that of a ring without zones', ([, zoneOf]) => {
  const ring = ringIn(Array.from({ length: 7 }, zoneOf), 1024)
  for (const count of [1, 2, 3, 7])
    expect(placement(ring, count)).toEqual(placement(new Ring(ring.names, 1024), count))
})

test('the loads that the docs state are those of the ring', () => {
  const docs = readFileSync(new URL('../../../docs/zones.md', import.meta.url), 'utf8')
  const rows = [...docs.matchAll(/^\| (\d[\d, ]*?) +\| (.+?) +\| (.+?) +\|$/gm)]
  expect(rows.length).toBeGreaterThan(5)
  const percent = (share) => `${Math.round(100 * share)}%`
  const computed = rows.map(([, listed]) => {
    const sizes = listed.split(', ').map(Number)
    const ring = ringIn(
      sizes.flatMap((size, zone) => Array(size).fill(`${zone}`)),
      1024,
    )
    const zones = placement(ring, 2).flatMap((replicas) => replicas.map((name) => zoneIn(ring, name)))
    const held = sizes.map((size, zone) => zones.filter((one) => one === `${zone}`).length / size / 1024)
    return [listed, held.map(percent).join(', '), percent(2 / ring.names.length)]
  })
  expect(rows.map((row) => row.slice(1))).toEqual(computed)
})
