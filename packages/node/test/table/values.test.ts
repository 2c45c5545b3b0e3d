import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { collect, keysUpTo, tablesOnThree } from '../support/cluster.ts'
import { anyValue, refusal } from '../support/values.ts'

const open = tablesOnThree()
const MAX_BYTES = 16 * 1024 * 1024
/** The limit counts a Buffer's tag and length too. */
const MAX_BUFFER_BYTES = MAX_BYTES - 5

describe.each(['local', 2])('with replicas %s', (replicas) => {
  it('every supported value comes back equal on every member', async () => {
    const tables = await open({ replicas })
    const roundTrip = async (value) => {
      await tables[0].set('k', value)
      for (const table of tables) expect(await table.get('k')).toStrictEqual(value)
    }
    await fc.assert(fc.asyncProperty(anyValue, roundTrip), { seed: 1, numRuns: 150 })
  })

  it('odd keys stay apart, and are listed as they were given', async () => {
    const tables = await open({ replicas })
    const keys = ['', '__proto__', 'constructor', '\0', '{a}b', 'x'.repeat(4096), 'é'.repeat(2048), '😀']
    keys.push('\ud800', '\ud801', '\ufffd', '\udfff', '\udfff\udfff', '\udfff'.repeat(1365), '\ufeffa', 'a')
    const pairs = keys.map((key, index) => [key, index])
    await tables[0].setMany(pairs)
    for (const table of tables) {
      expect(await table.getMany(keys)).toEqual([...keys.keys()])
      expect(new Map(await collect(table.entries()))).toEqual(new Map(pairs))
    }
    expect(await collect(tables.at(-1).keys({ prefix: '\udfff\udfff' }))).toHaveLength(2)
    expect(await tables.at(-1).deleteMany(keys)).toBe(keys.length)
  })

  it('changing an object after set or get never changes the cache', async () => {
    const tables = await open({ replicas })
    const fresh = () => ({ list: [1], buffer: Buffer.of(1), bytes: Uint8Array.of(1), at: new Date(1) })
    const spoil = ({ list, buffer, bytes, at }) => {
      for (const one of [list, buffer, bytes]) one.fill(9)
      at.setTime(9)
    }
    const [value, buffer] = [fresh(), Buffer.alloc(100_000, 1)]
    const writes = [tables[0].set('k', value), tables[0].setMany([['buffer', buffer]])]
    spoil(value)
    buffer.fill(9)
    await Promise.all(writes)
    for (const table of tables) {
      spoil(await table.get('k'))
      spoil(table.peek('k') ?? fresh())
      ;(await table.get('buffer')).fill(9)
      expect(await table.get('k')).toStrictEqual(fresh())
      expect(new Set(await table.get('buffer'))).toEqual(new Set([1]))
    }
  })

  it('what cannot be stored is refused, and the old value stays', async () => {
    const tables = await open({ replicas })
    const [table] = tables
    await table.set('k', 'old')
    const cycle = []
    cycle.push(cycle)
    const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1)
    for (const value of [undefined, () => 1, Symbol('s'), new (class User {})(), { at: /x/ }, cycle])
      await expect(table.set('k', value)).rejects.toThrow(refusal('INVALID_VALUE'))
    for (const value of [nested(101), nested(100_000)])
      await expect(table.set('k', value)).rejects.toThrow(refusal('TOO_LARGE', '100'))
    for (const value of ['x'.repeat(MAX_BYTES + 1), Buffer.alloc(MAX_BYTES + 1)])
      await expect(table.set('k', value)).rejects.toThrow(refusal('TOO_LARGE'))
    await expect(table.set('é'.repeat(2049), 1)).rejects.toThrow(refusal('TOO_LARGE', '4096'))
    for (const key of [1.5, 2 ** 53, null, undefined, Buffer.from('k')])
      await expect(table.set(key, 1)).rejects.toThrow(refusal('INVALID_KEY'))
    await table.set('deep', nested(100))
    expect(await tables.at(-1).getMany(['k', 'deep'])).toEqual(['old', nested(100)])
  })
})

describe('values of 16 MiB', () => {
  it('travel to every member as text and as bytes', async () => {
    const tables = await open({ replicas: 2 })
    for (const value of ['é'.repeat(MAX_BYTES / 2), Buffer.alloc(MAX_BUFFER_BYTES, 'bytes')]) {
      await tables[0].set('k', value)
      for (const table of tables) expect(isDeepStrictEqual(await table.get('k'), value)).toBe(true)
    }
    await tables[0].clear()
  })

  it('can be written and read many at once', async () => {
    const [first, second, third] = await open({ replicas: 2 })
    const digest = (bytes) => createHash('sha1').update(bytes).digest('hex')
    const keys = keysUpTo(4)
    const values = keys.map((key) => Buffer.alloc(MAX_BUFFER_BYTES, key))
    const digests = values.map(digest)
    await Promise.all(keys.map((key, index) => first.set(key, values[index])))
    expect((await second.getMany(keys)).map(digest)).toEqual(digests)
    expect(
      (await collect(third.entries()))
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([, value]) => digest(value)),
    ).toEqual(digests)
    expect(await first.clear()).toBe(keys.length)
  })
})
