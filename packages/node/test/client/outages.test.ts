import { once } from 'node:events'
import { createServer } from 'node:net'
import { describe, expect, it, onTestFinished } from 'vitest'
import { Reporter } from '../../src/base/runtime/reporter.ts'
import { SystemRuntime } from '../../src/base/runtime/system-runtime.ts'
import { Client } from '../../src/client/client.ts'
import { ClientCore } from '../../src/client/client-core.ts'
import { parseClientOptions } from '../../src/client/client-options.ts'
import { createNetwork } from '../../src/transport/grpc/create-network.ts'
import { eventually, namesOf, nodesPerTest, record } from '../support/cluster.ts'
import { logOf, proxy } from '../support/outages.ts'
import { refusal } from '../support/values.ts'

const BACK = 'this client reaches the cluster'
const nodes = nodesPerTest()

/** What `connect` makes, with the core in sight. */
async function lazyClient({ address }) {
  const { lines, logger } = logOf()
  const settings = parseClientOptions({ seeds: [address], cluster: nodes.cluster })
  const reporter = new Reporter(logger, () => performance.now())
  const network = await createNetwork({}, reporter)
  const runtime = new SystemRuntime(reporter.failure)
  const core = new ClientCore({ name: 'client', address: '', settings, runtime, network, reporter })
  const client = new Client(core, () => network.close())
  onTestFinished(() => client.close())
  core.tracker.startLazily((error) => core.reachability.onSeedsFailed(error))
  return { client, lines, warnings: record(client, 'warning'), isDown: () => core.reachability.down }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

describe('a client that reaches no member', () => {
  it('is down from the failure of its seeds until one answers', async () => {
    const seed = await proxy()
    const { isDown } = await lazyClient(seed)
    expect(isDown()).toBe(false)
    await eventually(isDown).toBe(true)
    seed.forwardTo(await nodes.start('a'))
    await eventually(isDown).toBe(false)
  })

  it('warns when the last member has gone, and logs that it is back', async () => {
    const [a, b] = await nodes.form('ab')
    const { client, lines, warnings, isDown } = await lazyClient(a)
    await client.table('t').set('k', 1)
    await a.close()
    await eventually(() => namesOf(client)).toEqual(['b'])
    await eventually(isDown).toBe(false)
    await b.close()
    await eventually(() => warnings).toContainEqual(refusal('UNAVAILABLE', 'lost all members'))
    expect(isDown()).toBe(true)
    lines.length = 0
    await nodes.start('c', { port: Number(a.address.split(':')[1]) })
    await eventually(() => lines).toContain(BACK)
    expect(isDown()).toBe(false)
  })

  it.each(['idle', 'reading'])('notices that its members have fallen silent, while %s', async (state) => {
    const [way, port] = await Promise.all([proxy(), freePort()])
    way.forwardTo({ address: `127.0.0.1:${port}` })
    await nodes.start('a', { port, advertise: way.address })
    const { client, lines, warnings, isDown } = await lazyClient(way)
    const table = client.table('t')
    await table.set('k', 1)
    way.freeze(true)
    if (state === 'reading') table.get('k').catch(() => undefined)
    await eventually(() => warnings).toContainEqual(refusal('UNAVAILABLE', 'lost all members'))
    expect(isDown()).toBe(true)
    way.freeze(false)
    await eventually(() => lines).toContain(BACK)
    expect(await table.get('k')).toBe(1)
    await eventually(isDown).toBe(false)
  })
})
