import { expect, test } from 'vitest'
import { keysUpTo, scripted } from './scripted.ts'

// The queue has room for the clears of a few dozen tables, and not of all.
const limits = { maxPendingBytes: 500_000, assuredBytes: 500_000 }

test('hundreds of tables can be dropped at once', { timeout: 300_000 }, () =>
  scripted({ size: 2, seeds: 1, partitions: 32, limits }, async ({ members: [{ node }, other] }) => {
    const names = keysUpTo(300, 't')
    await Promise.all(names.map((name) => node.table(name).set('k', 1)))
    expect(await Promise.all(names.map((name) => node.dropTable(name)))).toEqual(names.map(() => true))
    expect(await other.node.tables()).toEqual([])
  }),
)
