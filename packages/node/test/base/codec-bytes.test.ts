import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ByteReader } from '../../src/base/codec/byte-reader.ts'
import { ByteWriter } from '../../src/base/codec/byte-writer.ts'
import { anyNumber, anyString, refusal } from '../support/values.ts'

const SEEDED = { seed: 1, numRuns: 300 }
const hex = (bytes) => Buffer.from(bytes).toString('hex')
const readerOf = (digits) => new ByteReader(Buffer.from(digits, 'hex'))

const anyWrite = fc.oneof(
  fc.tuple(fc.constant('u8'), fc.nat(255)),
  fc.tuple(fc.constant('uint'), fc.oneof(fc.nat(20_000), fc.maxSafeNat())),
  fc.tuple(fc.constant('f64'), anyNumber),
  fc.tuple(fc.constant('string'), anyString),
  fc.tuple(fc.constant('bytes'), fc.uint8Array()),
  fc.tuple(fc.constant('stored'), fc.oneof(anyString, anyNumber, fc.uint8Array(), fc.constant(undefined))),
)

function written(...writes) {
  const writer = new ByteWriter()
  for (const [method, value] of writes) writer[method](value)
  return writer.take()
}

describe('writing and reading', () => {
  test('any sequence reads back, from anywhere in a buffer', () => {
    const property = fc.property(fc.array(anyWrite, { maxLength: 40, size: 'max' }), (writes) => {
      const reader = new ByteReader(Buffer.concat([Buffer.alloc(3), written(...writes)]).subarray(3))
      for (const [method, value] of writes) expect(reader[method]()).toStrictEqual(value)
      expect(reader.done).toBe(true)
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    ['uint', 127, '7f'],
    ['uint', 128, '8001'],
    ['uint', 2 ** 32, '8080808010'],
    ['uint', Number.MAX_SAFE_INTEGER, 'ffffffffffffff0f'],
    ['f64', 1.5, '000000000000f83f'],
    ['string', 'hi', '046869'],
    ['string', 'é😀', '0cc3a9f09f9880'],
    ['string', 'a\ud800', '0961eda080'],
    ['bytes', Uint8Array.of(1, 2), '020102'],
    ['stored', undefined, '00'],
    ['stored', -0, '060000000000000080'],
    ['stored', Uint8Array.of(9), '080109'],
  ])('%s %j is %s', (method, value, digits) => {
    expect(hex(written([method, value]))).toBe(digits)
    expect(readerOf(digits)[method]()).toStrictEqual(value)
  })

  test('strings survive at each length where their handling changes', () => {
    for (const unit of ['a', 'é', '한', '😀', '\ud800', '한\udc00']) {
      for (const count of [21, 22, 24, 25, 31, 32, 63, 64, 2731, 8191, 8192, 16_383, 16_384, 100_000]) {
        const text = unit.repeat(count)
        expect(new ByteReader(written(['string', text])).string() === text).toBe(true)
      }
    }
  })
})

describe('ByteWriter', () => {
  test('later writes never change what was taken', () => {
    const writer = new ByteWriter()
    for (const size of [0, 10, 5000, 1_000_000]) {
      writer.raw(Buffer.alloc(size, 1))
      const taken = writer.take()
      expect(writer.length).toBe(0)
      writer.raw(Buffer.alloc(size, 2))
      writer.take()
      expect(Object.getPrototypeOf(taken)).toBe(Uint8Array.prototype)
      expect(taken.buffer.byteLength).toBe(size)
      expect(Buffer.alloc(size, 1).equals(taken)).toBe(true)
    }
  })

  test('writers in use at once never share memory', () => {
    const step = fc.tuple(fc.nat(2), fc.nat(700), fc.boolean())
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const writers = [new ByteWriter(), new ByteWriter(), new ByteWriter()]
      for (const [id, size, take] of steps) {
        writers[id].raw(Buffer.alloc(size, id))
        if (take) expect(writers[id].take().every((byte) => byte === id)).toBe(true)
      }
    })
    fc.assert(property, SEEDED)
  })

  test('truncate undoes writes, and cannot extend', () => {
    expect(hex(written(['u8', 1], ['string', 'gone'], ['truncate', 1], ['u8', 2]))).toBe('0102')
    expect(() => written(['u8', 1], ['truncate', 2])).toThrow(refusal('INTERNAL'))
  })

  test.each([-1, 0.5, 2 ** 53, Number.NaN])('uint refuses %d', (value) => {
    expect(() => written(['uint', value])).toThrow(refusal('INTERNAL'))
  })
})

describe('ByteReader', () => {
  test('bytes and rest are views, and stored is a copy of its own size', () => {
    const source = written(['bytes', Uint8Array.of(1)], ['stored', Uint8Array.of(2)], ['u8', 3])
    const reader = new ByteReader(source)
    const [view, copy, rest] = [reader.bytes(), reader.stored(), reader.rest()]
    source.fill(9)
    expect([view, copy, rest].map(hex)).toEqual(['09', '02', '09'])
    expect(copy.buffer.byteLength).toBe(1)
    expect(reader.done).toBe(true)
  })

  test('anything cut short is malformed', () => {
    const property = fc.property(anyWrite, fc.nat(), ([method, value], cut) => {
      const whole = written([method, value])
      const reader = new ByteReader(whole.subarray(0, cut % whole.length))
      expect(() => reader[method]()).toThrow(refusal('INTERNAL', 'malformed data'))
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    ['stored', '01'],
    ['stored', 'ff'],
    ['uint', '8080808080808010'],
    ['uint', '808080808080808000'],
  ])('%s refuses %s', (method, digits) => {
    expect(() => readerOf(digits)[method]()).toThrow(refusal('INTERNAL', 'malformed data'))
  })
})
