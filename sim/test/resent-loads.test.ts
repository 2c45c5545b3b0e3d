import { expect, test } from 'vitest'
import { keysUpTo, scripted } from './scripted.ts'

const keys = keysUpTo(24)

test.for([
  ['a value', 'new'],
  ['nothing', undefined],
])('a fetch that loads %s waits for the replicas, though its result is sent twice', ([, loaded]) =>
  scripted({ size: 3 }, async (world, sleep) => {
    const caller = world.members[0].node.table('t', { replicas: 3 })
    await Promise.all(keys.map((key) => caller.fetch(key, () => 'old', { ttl: 100, staleFor: 60_000 })))
    await sleep(200)
    const loading = sleep(100).then(() => loaded)
    const heldAfterFetch = async (key) => {
      await caller.fetch(key, () => loading)
      const [copy] = world.members[2].core.data.holdings.tables
      return copy.partitions().flatMap((partition) => copy.replica(partition).get(key)?.value ?? [])[0]
    }
    const held = Promise.all(keys.map(heldAfterFetch))
    await sleep(50)
    // One owner cannot reach the replica, and its caller's stream breaks while it waits for that.
    const mend = world.network.cut(1, 2)
    await sleep(100)
    for (let count = 0; count < 30; count++) world.network.breakOneStream()
    await sleep(500)
    mend()
    expect(await held).toEqual(keys.map(() => loaded))
  }),
)
