import { Partition, Store } from '../../src/index.ts'

export const NEVER = Number.POSITIVE_INFINITY

export function entry(value, changed = 1, expiresAt = NEVER, rest = {}) {
  return {
    value,
    stamp: changed,
    writer: 1,
    revision: 0,
    expiresAt,
    changed,
    shares: undefined,
    extra: undefined,
    ...rest,
  }
}

const bury = ({ changed }) => entry(undefined, changed)
const evict = ({ changed }) => entry(undefined, changed, NEVER, { revision: -0.5 })

/** A store with one partition and a virtual clock. */
export function rig(bounds = {}, options = {}) {
  const clock = { nowMs: 0 }
  const store = new Store({ maxTombstones: () => 8, bury, evict, nowMs: () => clock.nowMs, ...options })
  const partition = new Partition()
  const bound = (changes) =>
    store.bound({ maxEntries: NEVER, maxBytes: NEVER, policy: 'adaptive', ...bounds, ...changes })
  let stamp = 0
  bound({})
  return {
    store,
    partition,
    clock,
    bound,
    set: (key, value = 1, expiresAt = NEVER) => store.put(partition, key, entry(value, ++stamp, expiresAt)),
    hit: (key) => store.use(partition, key)?.value !== undefined,
    held: () => [...partition.keys()].filter((key) => store.get(partition, key).value !== undefined).sort(),
  }
}
