import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Frame } from '../../src/base/generated/covey/v1/peer.ts'
import { decodeFrame, encodeFrame, PREFIX_BYTES } from '../../src/transport/grpc/frame-codec.ts'

const number = fc.oneof(fc.constant(0), fc.double({ min: 1, max: 2 ** 53, noNaN: true }))
const bytes = fc.oneof(
  fc.uint8Array(),
  fc.constantFrom(127, 128, 20_000).map((length) => new Uint8Array(length).fill(length)),
)
const journal = fc.array(fc.nat(99), { maxLength: 20 }).map(String)
const few = (fields) => fc.array(fc.record(fields), { maxLength: 3 })
const anyData = fc.record({
  memberId: number,
  layoutId: number,
  timeMs: number,
  stamp: number,
  updates: few({ journal, update: bytes, stable: number, resume: fc.boolean() }),
  acks: few({
    journal,
    layoutId: number,
    applied: number,
    verdicts: few({ batch: number, verdicts: bytes }),
    stateVector: bytes,
    refused: fc.boolean(),
  }),
  requests: bytes,
  replies: bytes,
  answeredBelow: number,
  toMemberId: number,
  doneWith: number,
  bulk: fc.boolean(),
  loan: fc.option(fc.record({ renewal: number, serial: number, recalled: bytes, all: fc.boolean() }), {
    nil: undefined,
  }),
})

it('a data frame means the same as the one that the protobuf library writes', () => {
  const canonical = (frame) => Buffer.from(Frame.encode(frame).finish()).toString('base64')
  const agrees = (data) => {
    const message = encodeFrame({ data })
    expect([message[0], message.readUInt32BE(1)]).toEqual([0, message.length - PREFIX_BYTES])
    expect(canonical(decodeFrame(message.subarray(PREFIX_BYTES)))).toBe(canonical({ data }))
  }
  fc.assert(fc.property(anyData, agrees), { seed: 1 })
})
