import { readFileSync } from 'node:fs'
import { Catalogue } from '@covey/crdt'
import { describe, expect, it, onTestFinished } from 'vitest'
import { errorFromWire } from '../../src/base/api/errors.ts'
import { Lane } from '../../src/base/generated/covey/v1/peer.ts'
import { Reporter } from '../../src/base/runtime/reporter.ts'
import { SystemRuntime } from '../../src/base/runtime/system-runtime.ts'
import { FEATURES } from '../../src/cluster/layout/features.ts'
import { helloTo } from '../../src/cluster/links/handshake.ts'
import { GET } from '../../src/data/operations/reads.ts'
import { MemberCore } from '../../src/member/member-core.ts'
import { Node } from '../../src/member/node.ts'
import { GrpcNetwork } from '../../src/transport/grpc/grpc-network.ts'
import { createCredentials } from '../../src/transport/security/credentials.ts'
import { parseNodeOptions } from '../../src/wiring/node-options.ts'
import { eventually, keysUpTo, nodesPerTest } from '../support/cluster.ts'
import { End, until } from '../support/grpc-rig.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()
const { version } = JSON.parse(readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8'))
/** Field 100, a varint. */
const LATER_FIELD = { [100 << 3]: [Uint8Array.of(7)] }

/** A member on loopback whose insides a test can reach, to make it say what a later release would. */
async function start(name, options = {}) {
  const settings = parseNodeOptions({ port: 0, cluster: nodes.cluster })
  const reporter = new Reporter(undefined, () => performance.now())
  const network = new GrpcNetwork(await createCredentials({}))
  const { port } = await network.listen(
    settings,
    (channel) => accept(channel),
    () => {},
  )
  const runtime = new SystemRuntime(reporter.failure)
  const core = new MemberCore({
    name,
    address: `127.0.0.1:${port}`,
    settings,
    runtime,
    network,
    reporter,
    ...options,
  })
  const node = new Node(core, () => network.close())
  const accept = Node.acceptor(node)
  core.started = true
  onTestFinished(() => node.close())
  return Object.assign(node, { core })
}

async function pair(options = {}) {
  const [today, later] = [await start('today'), await start('later', options)]
  // A cluster that holds an entry wins a join, so `today` stays the coordinator.
  await today.table('first').set('k', 1)
  await later.connect(today.address)
  expect(later.core.view.layout.members[0].name).toBe('today')
  return { today, later }
}

function greet(from, to, changes) {
  const { hello } = helloTo(from.core, Lane.LANE_PROBE, to.core.self)
  const end = new End((handler) => from.core.network.dial(to.address, handler))
  end.channel.send({ hello: { ...hello, ...changes } })
  return until(() => end.frames[0])
}

describe('features', () => {
  it('are off from the layout that admits a member without them, until it has left', async () => {
    const [today, earlier] = [await start('today'), await start('earlier', { features: FEATURES.slice(1) })]
    const supported = () => FEATURES.filter((feature) => today.core.view.supports(feature))
    const seen = []
    today.on('member:join', () => seen.push(supported()))
    expect(supported()).toEqual(FEATURES)
    await earlier.connect(today.address)
    expect(seen).toEqual([FEATURES.slice(1)])
    await earlier.close()
    await eventually(supported).toEqual(FEATURES)
  })
})

describe('a member of a later release', () => {
  it("is listed with its version, and today's with the package's", async () => {
    const [today, later] = [await start('today'), await start('later', { features: [...FEATURES, 'next'] })]
    later.core.self.release.version = '7.0.0'
    await later.connect(today.address)
    for (const observer of [today, await nodes.connect(today)])
      expect(observer.members().map(({ release }) => release)).toEqual(['7.0.0', version])
    expect([...today.core.view.features]).toEqual(FEATURES)
  })

  it('is welcomed with a higher protocol version, and told which release answers', async () => {
    const { today, later } = await pair()
    expect((await greet(later, today, { protocol: 2 })).welcome.release.version).toBe(version)
    expect((await greet(later, today, { protocol: 0 })).refusal.code).toBe('CLUSTER_MISMATCH')
  })

  it('is told who lacks a lane, an operation or a service', async () => {
    const { today, later } = await pair()
    const unsupported = refusal('UNSUPPORTED', `today runs Covey ${version}`)
    expect(errorFromWire((await greet(later, today, { lane: 99 })).refusal)).toEqual(unsupported)
    await expect(later.core.procedures.internal().call('today', 'next', [])).rejects.toThrow(unsupported)

    await later.table('single', { replicas: 1 }).ready()
    const owners = await Promise.all(keysUpTo(50).map((key) => later.owners('single', key)))
    const { partition } = owners.find(({ replicas }) => replicas[0] === 'today')
    const run = async () => later.core.data.requester.run({ ...GET, code: 255 }, 'single', partition, 'k')
    await expect(run()).rejects.toThrow(unsupported)
  })

  it('keeps its fields in the layouts that this release issues', async () => {
    const [later, today, joiner] = [await start('later'), await start('today'), await start('joiner')]
    await later.table('t').set('k', 1)
    const marked = ({ layout }) => [layout, layout.tables[0], layout.cuts[0]]
    for (const message of [...marked(later.core.view), joiner.core.self]) message._unknownFields = LATER_FIELD
    await today.connect(later.address)
    await later.close()
    await joiner.connect(today.address)

    const { view } = joiner.core
    expect(view.layout.issuer).toBe(today.core.view.memberId)
    for (const message of [...marked(view), view.me]) expect(message._unknownFields).toEqual(LATER_FIELD)
  })

  describe.each([
    ['itself', ({ later }, options) => later.core.membership.define('t', options)],
    [
      'for a client',
      ({ later }, options) => later.core.procedures.internal().call('today', 'define', ['t', options]),
    ],
  ])('that defines an unknown table option %s', (_, define) => {
    it('finds it in the catalogue until the table is dropped, though `tables()` leaves it out', async () => {
      const { today, later } = await pair()
      const stored = () => new Catalogue(later.core.view.layout.catalogue).definition('t')
      await define({ later }, { kind: 'table', ttl: 5_000, shape: { sides: 3 } })
      await eventually(stored).toMatchObject({ ttl: 5_000, shape: { sides: 3 } })

      await today.table('t', { ttl: 6_000 }).ready()
      await eventually(stored).toMatchObject({ ttl: 6_000, shape: { sides: 3 } })
      const [first, listed] = await today.tables()
      expect(listed).toStrictEqual({ ...first, name: 't', ttl: 6_000 })

      await today.dropTable('t')
      await today.table('t').ready()
      await eventually(stored).toMatchObject({ dropped: false, shape: undefined })
    })
  })
})
