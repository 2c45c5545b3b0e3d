import { expect, test } from 'vitest'
import { Data } from '../../src/base/generated/covey/v1/peer.ts'
import { DEFAULT_LIMITS } from '../../src/base/runtime/limits.ts'
import { BulkSender } from '../../src/cluster/links/bulk-sender.ts'
import { PartAssembler } from '../../src/cluster/links/part-assembler.ts'
import { MAX_FRAME_BYTES } from '../../src/transport/channels/network.ts'

const PART_BYTES = 1_000

/** A sender whose channel never drains by itself. Frames are told apart by their stamps. */
function rig() {
  const parts = new PartAssembler()
  const arrived = []
  const channel = {
    queuedBytes: 0,
    send(sent) {
      channel.queuedBytes += (sent.part?.bytes ?? sent.data.requests).length
      const frame = sent.part ? parts.add(sent.part) : sent
      if (frame) arrived.push([frame.data.stamp, frame.data.requests.length])
    },
  }
  const peer = { release: { features: ['bulk-frames'] } }
  const sender = new BulkSender(channel, peer, { ...DEFAULT_LIMITS, partBytes: PART_BYTES })
  const empty = Data.decode(new Uint8Array())
  const send = (stamp, bytes, bulk) =>
    sender.send({ data: { ...empty, stamp, requests: new Uint8Array(bytes), bulk } })
  return { channel, sender, send, arrived }
}

test('bulk frames leave a part at a time and in order, behind other frames', () => {
  const { channel, sender, send, arrived } = rig()
  send(1, 5_000, true)
  send(2, 10, true)
  send(3, 10, false)
  expect([channel.queuedBytes, arrived]).toEqual([PART_BYTES + 10, [[3, 10]]])
  while (sender.heldBytes > 0) sender.sendPart()
  expect(arrived.slice(1)).toEqual([
    [1, 5_000],
    [2, 10],
  ])
})

test('a bulk frame gets its share of a channel that never drains', () => {
  const { send, arrived } = rig()
  send(1, 5_000, true)
  for (let count = 0; count < 11; count++) send(2, 500, false)
  expect(arrived).toContainEqual([1, 5_000])
})

test('a peer that states no release gets no bulk frames', () => {
  expect(new BulkSender({}, { name: 'old' }, DEFAULT_LIMITS).enabled).toBe(false)
})

test.each([
  ['too large a frame', [[MAX_FRAME_BYTES + 1, 1]], 'the limit is'],
  ['more than it announced', [[4, 5]], 'does not fit'],
  [
    'another size than the last',
    [
      [4, 1],
      [5, 1],
    ],
    'does not fit',
  ],
])('a part with %s is refused', (_, parts, cause) => {
  const assembler = new PartAssembler()
  expect(() => {
    for (const [frameBytes, length] of parts) assembler.add({ frameBytes, bytes: new Uint8Array(length) })
  }).toThrow(cause)
})
