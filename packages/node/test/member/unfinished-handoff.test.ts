import { expect, it, vi } from 'vitest'
import { TRANSFER } from '../../src/data/operations/transfer.ts'
import { keysUpTo, nodesPerTest, pairsOf, record } from '../support/cluster.ts'

const nodes = nodesPerTest()

it('has told the logger and listeners what was not handed off by the time that close resolves', async () => {
  const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} }
  const a = await nodes.start('a', { handoffTimeout: '300ms', logger })
  const b = await nodes.join('b', a)
  const keys = keysUpTo(100)
  await a.table('once', { replicas: 1 }).setMany(pairsOf(keys))
  await a.table('twice', { replicas: 2 }).setMany(pairsOf(keys))
  await b.settled()
  const sole = keys.filter((key) => a.table('once').peek(key) !== undefined).length
  const warnings = record(a, 'warning')
  const transfers = vi.spyOn(TRANSFER, 'run').mockImplementation(() => {
    throw new Error('stuck')
  })

  await a.close()
  transfers.mockRestore()
  const message = expect.stringContaining(`${100 + sole} entries were not handed off (${sole} with no copy`)
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'TIMEOUT', message }))
  expect(logger.warn).toHaveBeenCalledWith({ code: 'TIMEOUT' }, message)
})
