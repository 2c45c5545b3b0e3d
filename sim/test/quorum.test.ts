import { expect, test } from 'vitest'
import { scripted } from './scripted.ts'

test("a client's transaction is refused below minMembers, and does not wait for a timeout", () =>
  scripted({ size: 2, minMembers: 2 }, async (world) => {
    await world.connect(0)
    const table = world.clients[0].node.table('t', { transactions: true })
    await table.set('k', 1)
    await world.leave(world.members[1])
    await expect(table.transaction(['k'], (tx) => tx.incr('k'))).rejects.toMatchObject({
      code: 'UNAVAILABLE',
    })
  }))
