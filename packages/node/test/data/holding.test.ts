import { ClusterClock, NEVER, written } from '@covey/crdt'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Holding } from '../../src/data/replicas/holding.ts'

const KEYS = [...'abcd']
const step = fc.record({
  kind: fc.constantFrom('write', 'write', 'write', 'write', 'write', 'clear', 'sweep'),
  key: fc.constantFrom(...KEYS),
  value: fc.constantFrom(undefined, 1, 'short', 'long'.repeat(100)),
  lateBy: fc.constantFrom(0, 0, 0, 1, 5),
  expiresAt: fc.constantFrom(NEVER, NEVER, 5, 20),
  extra: fc.constantFrom(undefined, undefined, undefined, { tags: ['tag'], staleMs: 0, lifetimeMs: 0 }),
})

/** Everything that can be seen of a holding after the steps, with its writes going through `apply`. */
function history(steps, limits, apply) {
  const seen = []
  let nowMs = 0
  const holding = new Holding('t', new ClusterClock(() => nowMs, 0), () => 2)
  holding.configure({ sweepInterval: 0, ...limits })
  holding.lent = { recall: (key) => seen.push(key), recallAll() {} }
  holding.listener = { entry: (...heard) => seen.push(heard), marks() {} }
  for (const { kind, key, value, lateBy, expiresAt, extra } of steps) {
    const stamp = ++nowMs + 10 - lateBy
    if (kind === 'clear') holding.replica(0).mark({ cutoff: stamp - 3, floor: 0, emptiedAt: 0 })
    else if (kind === 'sweep') holding.sweep(NEVER)
    else if (value === undefined) seen.push(apply(holding, key, written(value, stamp, 1, NEVER)))
    else seen.push(apply(holding, key, written(value, stamp, nowMs % 2, expiresAt, extra)))
    seen.push(holding.usage, holding.clock.lastStamp, ...KEYS.map((one) => holding.replica(0).get(one)))
  }
  return seen
}

it.each([
  { eviction: 'adaptive' },
  { eviction: 'lru', maxEntries: 3 },
  { eviction: 'adaptive', maxBytes: 1_200 },
])("a holding's quick write does what its replica's would, with %j", (limits) => {
  const agrees = (steps) => {
    const quick = history(steps, limits, (holding, key, entry) => holding.apply(0, key, entry, true))
    const slow = history(steps, limits, (holding, key, entry) => holding.replica(0).apply(key, entry, true))
    expect(quick).toEqual(slow)
  }
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), agrees), { seed: 1 })
})
