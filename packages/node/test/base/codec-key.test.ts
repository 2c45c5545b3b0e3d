import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromStoredKey, key, toStoredKey } from '../../src/base/codec/key.ts'
import { anyString, refusal } from '../support/values.ts'

describe('stored keys', () => {
  test('any string comes back', () => {
    const property = fc.property(fc.nat(2), anyString, (marks, text) => {
      const given = '\udfff'.repeat(marks) + text
      expect(fromStoredKey(toStoredKey(given))).toBe(given)
    })
    fc.assert(property, { seed: 1 })
  })

  test('only a leading U+DFFF is escaped', () => {
    expect(['', 'a\udfff', '\udfffa'].map(toStoredKey)).toEqual(['', 'a\udfff', '\udfff\udfffa'])
  })

  test('the limit is 4 KiB of UTF-8', () => {
    for (const largest of ['a'.repeat(4096), `${'€'.repeat(1365)}a`]) {
      expect(toStoredKey(largest)).toBe(largest)
      expect(() => toStoredKey(`${largest}a`)).toThrow(refusal('TOO_LARGE', '4097'))
    }
  })

  test.each([[1.5], [2 ** 53], [Number.NaN], [null], [undefined], [['a']], [Symbol('a')]])(
    '%s is not a key',
    (given) => {
      expect(() => toStoredKey(given)).toThrow(refusal('INVALID_KEY'))
    },
  )
})

describe('compound keys', () => {
  test('are readable', () => {
    expect(key('user', 42, 7n, true, null, 'a:#%')).toBe('user:#42:#7n:#true:#null:a%3A%23%25:')
  })

  test('one begins with another exactly when its parts do', () => {
    const parts = ['', ':', '%3A', '1', '#1', '1:', '1:1', '11', 'null', '#1n', 1, 11, 1n, true, null]
    const lists = [[], ...parts.map((a) => [a]), ...parts.flatMap((a) => parts.map((b) => [a, b]))]
    const wrong = lists.flatMap((whole) =>
      lists.filter(
        (start) => key(...whole).startsWith(key(...start)) !== start.every((p, i) => p === whole[i]),
      ),
    )
    expect(wrong).toEqual([])
  })

  test.each([[undefined], [{}], [Symbol('a')]])('%s is not a part', (part) => {
    expect(() => key('a', part)).toThrow(refusal('INVALID_KEY', 'part 2'))
  })
})
