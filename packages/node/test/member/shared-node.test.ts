import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sharedNode } from '../../src/index.ts'
import { eventually, nodesPerTest, record } from '../support/cluster.ts'

const nodes = nodesPerTest()
const fresh = () => ({ port: 0, cluster: randomUUID() })

async function shared(options, share = sharedNode) {
  const node = await share(options)
  onTestFinished(() => node.close())
  return node
}

test('callers get one node for each cluster name, even while it starts', async () => {
  const options = fresh()
  const [a, b, other] = await Promise.all([shared(options), shared({ ...options }), shared(fresh())])
  expect(b).toBe(a)
  expect(other).not.toBe(a)
})

test('a reloaded copy of Covey gets the same node', { timeout: 60_000 }, async () => {
  const options = fresh()
  const node = await shared(options)
  vi.resetModules()
  const reloaded = await import('../../src/index.ts')
  expect(reloaded.sharedNode).not.toBe(sharedNode)
  expect(await shared(options, reloaded.sharedNode)).toBe(node)
})

test('a node that is closing is followed by a new one, on the same port', async () => {
  const options = fresh()
  const first = await shared(options)
  first.close()
  const again = { ...options, port: Number(first.address.split(':')[1]) }
  const [second, third] = await Promise.all([shared(again), shared(again)])
  expect(second).not.toBe(first)
  expect(third).toBe(second)
  expect(second.address).toBe(first.address)
})

test('a failed start fails all who waited, and is not remembered', async () => {
  const holder = await nodes.start('holder')
  const options = { ...fresh(), port: Number(holder.address.split(':')[1]) }
  const outcomes = await Promise.allSettled([sharedNode(options), sharedNode(options)])
  expect(outcomes.map(({ reason }) => reason.code)).toEqual(['ADDRESS_IN_USE', 'ADDRESS_IN_USE'])
  expect((await shared({ ...options, port: 0 })).members()).toHaveLength(1)
})

test('later options are checked, and a change gets a warning that shows no value', async () => {
  const options = { ...fresh(), seeds: [], secret: 'the first secret of two' }
  const node = await shared(options)
  const warnings = record(node, 'warning')
  await expect(sharedNode({ ...options, prot: 1 })).rejects.toMatchObject({ code: 'INVALID_OPTION' })
  await sharedNode({ cluster: options.cluster })
  await sharedNode({ ...options, seeds: [], logger: console })
  expect(await sharedNode({ ...options, secret: 'the second secret of two', timeout: '1s' })).toBe(node)
  await eventually(() => warnings.map(({ message }) => message)).toEqual([
    'sharedNode ignores the new secret, timeout: its node is running. Close it, or restart the process',
  ])
})
