import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CoveyError } from '../../src/base/api/errors.ts'
import {
  decodeValue,
  encodeValue,
  fromStored,
  MAX_VALUE_BYTES,
  toStored,
} from '../../src/base/codec/value.ts'
import { anyValue, refusal } from '../support/values.ts'

const SEEDED = { seed: 1, numRuns: 500 }
const roundTrip = (value) => fromStored(toStored(value))
const nest = (depth, inner = null) => (depth === 0 ? inner : [nest(depth - 1, inner)])
const decodeHex = (digits) => decodeValue(Buffer.from(digits, 'hex'))
/** Unlike the matchers, this tells apart the order of keys, null prototypes, and Buffer from Uint8Array. */
const exactly = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

describe('values', () => {
  test('read back as they were', () => {
    const property = fc.property(anyValue, (value) => {
      expect(exactly(roundTrip(value))).toBe(exactly(value))
      expect(exactly(decodeValue(encodeValue(value)))).toBe(exactly(value))
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    ['00', undefined],
    ['01', null],
    ['02', false],
    ['03', true],
    ['04ac02', 300],
    ['0501', -1],
    ['06000000000000f07f', Number.POSITIVE_INFINITY],
    ['070261', 'a'],
    ['080107', Uint8Array.of(7)],
    ['090107', Buffer.of(7)],
    ['0a020100', 256n],
    ['0b0101', -1n],
    ['0c000000000000f03f', new Date(1)],
    ['0d020100', [null, undefined]],
    ['0e01026103', { a: true }],
    ['0f00', Object.create(null)],
    ['1001040103', new Map([[1, true]])],
    ['110101', new Set([null])],
  ])('%s is the stored form of %o', (digits, value) => {
    expect(Buffer.from(encodeValue(value)).toString('hex')).toBe(digits)
    expect(exactly(decodeHex(digits))).toBe(exactly(value))
  })

  test('strings and numbers are stored as themselves, and the rest pins no larger buffer', () => {
    expect(['a', -0, Number.NaN].map(toStored)).toEqual(['a', -0, Number.NaN])
    expect(toStored(Buffer.from('abc')).buffer.byteLength).toBe(5)
  })

  test('an invalid Date stays one', () => {
    expect(roundTrip(new Date(Number.NaN)).getTime()).toBeNaN()
  })

  test('changing what went in or came out changes nothing', () => {
    const value = [Buffer.of(1), Uint8Array.of(1)]
    const stored = toStored(value)
    for (const bytes of [...value, ...fromStored(stored)]) bytes.fill(9)
    expect(fromStored(stored)).toStrictEqual([Buffer.of(1), Uint8Array.of(1)])
  })

  test('__proto__ and constructor stay data', () => {
    const json = '{"__proto__":{"admin":true},"constructor":1}'
    const read = roundTrip(JSON.parse(json))
    expect(JSON.stringify(read)).toBe(json)
    expect(Object.getPrototypeOf(read)).toBe(Object.prototype)
    expect(read.admin).toBeUndefined()
  })

  test('objects from another realm are stored', () => {
    const foreign = runInNewContext('[{ a: 1 }, new Map(), new Set(), new Date(0), Uint8Array.of(1)]')
    expect(roundTrip(foreign)).toStrictEqual([{ a: 1 }, new Map(), new Set(), new Date(0), Uint8Array.of(1)])
  })

  test('a getter may store another value, or change its container', () => {
    const map = new Map()
    map.set('first', {
      get inner() {
        map.set('late', 1)
        return roundTrip(['nested'])
      },
    })
    expect(roundTrip(map)).toStrictEqual(new Map([['first', { inner: ['nested'] }]]))
  })

  test('a shared reference reads back as separate copies', () => {
    const shared = { text: 'x'.repeat(2000) }
    const read = roundTrip([shared, shared, [shared], shared])
    expect(read).toStrictEqual([shared, shared, [shared], shared])
    expect(read[0]).not.toBe(read[1])
  })
})

describe('refusals', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)

  test.each([
    ['undefined, which means a miss', undefined],
    ['value.a[1]: it is a function', { a: [0, () => {}] }],
    ['value["a b"]: it is a symbol', { 'a b': Symbol() }],
    ['value.keys()[0]: it is an instance of RegExp', new Map([[/a/, 1]])],
    ['value.values()[0]: it is an instance of Error', new Map([[1, new Error()]])],
    ['value.values()[1]: it is an instance of Float32Array', new Set([1, new Float32Array()])],
    ['an instance of ArrayBuffer', new ArrayBuffer(1)],
    ['an instance of User', new (class User {})()],
    ['an instance of Rows', new (class Rows extends Array {})()],
    ['an instance of Registry', new (class Registry extends Map {})()],
    ['an instance of Foreign', runInNewContext('new (class Foreign {})()')],
    ['a custom prototype', Object.create({ inherited: 1 })],
    ['value.list[0]: it is a circular reference', cycle],
    ['value[0]: it is a hole', new Array(2 ** 32 - 1)],
    ['the symbol key Symbol(id)', { [Symbol('id')]: 1 }],
    ['extra property "index"', /a/.exec('a')],
    ['extra property "total"', Object.assign(new Array(1000).fill(0), { total: 1 })],
    ['extra property "zone"', Object.assign(new Date(0), { zone: 'UTC' })],
  ])('%s', (message, value) => {
    expect(() => toStored(value)).toThrow(refusal('INVALID_VALUE', message))
  })

  test('a getter that throws, even a CoveyError', () => {
    const cause = new CoveyError('CLOSED', 'no')
    const value = {
      get bad() {
        throw cause
      },
    }
    expect(() => toStored(value)).toThrow(refusal('INVALID_VALUE', 'value.bad: reading it threw: no'))
    expect(() => toStored(value)).toThrow(expect.objectContaining({ cause }))
  })

  test('over 16 MiB', () => {
    const largestText = 'é'.repeat(MAX_VALUE_BYTES / 2)
    expect(toStored(largestText) === largestText).toBe(true)
    expect(fromStored(toStored(Buffer.alloc(MAX_VALUE_BYTES))).length).toBe(MAX_VALUE_BYTES)
    for (const value of [`${largestText}a`, [largestText], Buffer.alloc(MAX_VALUE_BYTES + 1)]) {
      expect(() => toStored(value)).toThrow(refusal('TOO_LARGE', '16 MiB'))
    }
  })

  test('a small graph that expands exponentially, without walking it', () => {
    let visits = 0
    let graph = {
      get leaf() {
        return ++visits
      },
    }
    for (let level = 0; level < 60; level++) graph = [graph, graph]
    expect(() => toStored(graph)).toThrow(refusal('TOO_LARGE'))
    expect(visits).toBeLessThan(1000)
  })

  test('nesting deeper than 100, also through a shared reference', () => {
    const shared = nest(99, 'x'.repeat(2000))
    expect(roundTrip([shared])).toEqual([shared])
    for (const value of [nest(101), [shared, [shared]]]) {
      expect(() => toStored(value)).toThrow(refusal('TOO_LARGE', 'deeper than 100'))
    }
    expect(() => decodeHex(`${'0d01'.repeat(101)}01`)).toThrow(refusal('TOO_LARGE', 'deeper than 100'))
  })

  test.each(['', '12', '0101', '0dffffffff0f', '0e010261'])('malformed bytes "%s"', (digits) => {
    expect(() => decodeHex(digits)).toThrow(refusal('INTERNAL', 'malformed data'))
  })

  test('damaged bytes raise nothing but a CoveyError', () => {
    const property = fc.property(anyValue, fc.nat(), fc.nat(255), (value, position, byte) => {
      const bytes = encodeValue(value)
      bytes[position % bytes.length] = byte
      try {
        decodeValue(bytes)
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(CoveyError)
      }
    })
    fc.assert(property, SEEDED)
  })
})
