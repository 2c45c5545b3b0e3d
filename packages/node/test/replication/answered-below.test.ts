import { expect, test } from 'vitest'
import { ByteReader } from '../../src/base/codec/byte-reader.ts'
import { ByteWriter } from '../../src/base/codec/byte-writer.ts'
import { placeOf } from '../../src/base/codec/spaces.ts'
import { Data, Lane } from '../../src/base/generated/covey/v1/peer.ts'
import { PROTOCOL_VERSION } from '../../src/cluster/links/handshake.ts'
import { WRITE } from '../../src/data/operations/writes.ts'
import { ReplyStatus } from '../../src/replication/requests/replies.ts'
import { writeRequest } from '../../src/replication/requests/request-codec.ts'
import { nodesPerTest } from '../support/cluster.ts'
import { dial, until } from '../support/grpc-rig.ts'

const PARTITIONS = 1_024
const nodes = nodesPerTest()

/** Sends a write as a client would, in a frame that says that its id will not be asked for again. */
async function statusOfWrite({ bulk }) {
  const node = await nodes.start('a', { partitions: PARTITIONS })
  await node.table('t').ready()
  const end = await dial(node.address)
  const from = { name: 'client', address: '', process: 1 }
  const cluster = { protocol: PROTOCOL_VERSION, cluster: nodes.cluster, partitions: PARTITIONS }
  end.channel.send({
    hello: { ...cluster, lane: Lane.LANE_CLIENT, from, intendedName: '', intendedProcess: 0, serial: 1 },
  })
  const { layout, timeMs } = await until(() => end.frames.find(({ topology }) => topology)?.topology)

  const writer = new ByteWriter()
  const args = WRITE.args.pack({ value: 1, ttlMs: 60_000, extra: undefined, ack: 'all' })
  const table = layout.tables.findIndex(({ name }) => name === 't')
  writeRequest(
    writer,
    { id: 1, operation: WRITE, partition: placeOf('k', PARTITIONS), key: 'k', args },
    table,
  )
  const header = { layoutId: layout.id, toMemberId: layout.members[0].memberId, timeMs: timeMs + 60_000 }
  const empty = Data.decode(new Uint8Array())
  end.channel.send({ data: { ...empty, ...header, requests: writer.take(), answeredBelow: 2, bulk } })

  const reader = new ByteReader(await until(() => end.frames.find(({ data }) => data)?.data.replies))
  expect(reader.uint()).toBe(1)
  return reader.u8()
}

test('a write in a bulk frame is not made once its sender has given it up', async () => {
  expect(await statusOfWrite({ bulk: true })).toBe(ReplyStatus.notRun)
})

test('a write in any other frame is made, since release 0.1 leaves writes out of answeredBelow', async () => {
  expect(await statusOfWrite({ bulk: false })).toBe(ReplyStatus.done)
})
