import { describe, expect, test } from 'vitest'
import { Lane } from '../../src/base/generated/covey/v1/peer.ts'
import { PROTOCOL_VERSION } from '../../src/cluster/links/handshake.ts'
import { nodesPerTest } from '../support/cluster.ts'
import { createNetwork, End, listen, MODES, numbered, until } from '../support/grpc-rig.ts'

const MIB = 1024 * 1024
const PARTITIONS = 1_024
const nodes = nodesPerTest()

describe.each(MODES)('a %s channel', (_, security) => {
  test('holds its sender back while it is paused, and loses nothing', async () => {
    const server = await listen(security, ({ command }, channel) => command.id === 0 && channel.pause())
    const network = await createNetwork(security)
    const [sender, other] = [0, 1].map(() => new End((handler) => network.dial(server.address, handler)))
    const send = (end) => {
      for (let id = 1; id <= 4; id++) end.channel.send(numbered(id, new Uint8Array(MIB)))
    }
    sender.channel.send(numbered(0))
    await until(() => server.accepted[0])
    send(sender)
    send(other)
    await until(() => server.accepted[1]?.frames.length === 4)
    expect(server.accepted[0].ids).toEqual([0])
    expect(sender.channel.queuedBytes).toBeGreaterThan(3 * MIB)

    server.accepted[0].channel.resume()
    await until(() => sender.channel.queuedBytes === 0 && server.accepted[0].frames.length === 5)
    expect(server.accepted[0].ids).toEqual([0, 1, 2, 3, 4])
  })

  test('shows that its connection lives while a large frame leaves unanswered', async () => {
    const server = await listen(
      security,
      ({ command }, channel) => command.id === 0 && channel.send(numbered(0)),
    )
    const network = await createNetwork(security)
    const sender = new End((handler) => network.dial(server.address, handler))
    await sender.roundTrip()
    const before = sender.channel.receivedBytes
    sender.channel.send(numbered(1, new Uint8Array(4 * MIB)))
    await until(() => server.accepted[0].frames.length === 2)
    expect(sender.channel.receivedBytes).toBeGreaterThan(before + 100)
  })
})

describe('a member that is asked for a detour', () => {
  function hello(lane) {
    const from = { name: 'outsider', address: '', process: 1 }
    const cluster = { protocol: PROTOCOL_VERSION, cluster: nodes.cluster, partitions: PARTITIONS }
    return { hello: { ...cluster, lane, from, intendedName: '', intendedProcess: 0, serial: 1 } }
  }

  async function setUp() {
    const [a, b] = await nodes.form('ab', { partitions: PARTITIONS })
    const network = await createNetwork()
    const dial = (node, ...frames) => {
      const end = new End((handler) => network.dial(node.address, handler))
      for (const frame of frames) end.channel.send(frame)
      return end
    }
    const processOf = async (node) => {
      const probe = dial(node, hello(Lane.LANE_PROBE))
      return (await until(() => probe.frames[0])).welcome.process
    }
    const through = (target, lane, passed = []) =>
      dial(a, { ...hello(Lane.LANE_DETOUR), detour: { target, passed } }, hello(lane))
    return { b, through, own: await processOf(a), target: await processOf(b) }
  }

  const greeters = ({ frames }) => frames.flatMap(({ welcome }) => welcome?.name ?? [])

  test('passes frames both ways, and hangs up when the target does', async () => {
    const { b, through, target } = await setUp()
    const end = through(target, Lane.LANE_CONTROL)
    end.channel.send({ ping: {} })
    await until(() => end.frames.some(({ ping }) => ping))
    expect(greeters(end)).toEqual(['a', 'b'])
    await b.close()
    await end.closed()
  })

  test('declines a process that is no other member, the admin lane, a loop and too long a way', async () => {
    const { through, own, target } = await setUp()
    const ends = [
      through(12_345, Lane.LANE_CONTROL),
      through(own, Lane.LANE_CONTROL),
      through(target, Lane.LANE_ADMIN),
      through(target, Lane.LANE_CONTROL, [own]),
      through(target, Lane.LANE_CONTROL, [2, 3, 4, 5]),
    ]
    await Promise.all(ends.map((end) => end.closed()))
    expect(ends.map(greeters)).toEqual(Array(5).fill(['a']))
  })
})
