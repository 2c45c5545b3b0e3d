import fc from 'fast-check'
import { expect, test } from 'vitest'
import { announcement, readPacket, writePacket } from '../../src/cluster/discovery/mdns-packets.ts'

const SERVICE = { instance: 'covey-1', port: 7400, clusterTag: '0123456789abcdef' }
const announced = (ttlSeconds = 60) => writePacket(announcement(SERVICE, '192.0.2.1', ttlSeconds))

test('an announcement fits in 512 bytes, and reads back', () => {
  expect(announced().length).toBeLessThan(512)
  expect(readPacket(announced()).answer).toMatchObject([
    { name: 'covey-1._covey._tcp.local', port: 7400 },
    { data: ['cluster=0123456789abcdef'] },
    { name: '_covey._tcp.local', data: 'covey-1._covey._tcp.local' },
  ])
})

test('a goodbye announces nobody', () => expect(readPacket(announced(0)).answer).toEqual([]))

test.each([
  ['to itself', [0xc0, 12]],
  ['to the label before it', [1, 0x61, 0xc0, 12]],
])('a name that points %s is refused', (_name, bytes) => {
  const packet = announced()
  packet.set(bytes, 12)
  expect(readPacket(packet)).toBeUndefined()
})

test('a packet past 1,500 bytes is refused', () => {
  expect(readPacket(Buffer.concat([announced()], 1500))).toBeDefined()
  expect(readPacket(Buffer.concat([announced()], 1501))).toBeUndefined()
})

test('no damage makes the reader throw, hang, or pass on a record of another service', () => {
  const { length } = announced()
  const byte = fc.oneof(fc.constantFrom(0, 0xc0, 12, 0xff), fc.nat(255))
  const edits = fc.array(fc.tuple(fc.nat(length - 1), byte), { maxLength: 8 })
  fc.assert(
    fc.property(edits, fc.nat(60), (changes, cut) => {
      const packet = announced()
      for (const [at, value] of changes) packet[at] = value
      const names = readPacket(packet.subarray(0, length - cut))?.answer.map(({ name }) => name) ?? []
      return names.every((name) => name.endsWith('_covey._tcp.local'))
    }),
    { seed: 5353, numRuns: 500 },
  )
})
