import { describe, expect, onTestFinished, test } from 'vitest'
import { parseDelay, parseDuration } from '../../src/base/options/duration.ts'
import { createCache } from '../../src/index.ts'
import { eventually, nodesPerTest } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const invalid = (text) => refusal('INVALID_OPTION', text)
const nodes = nodesPerTest()

describe('a duration', () => {
  test.each([
    [0, 0],
    [-1.5, -1.5],
    ['250', 250],
    ['250ms', 250],
    ['250 MS', 250],
    ['.5s', 500],
    ['90 sec', 90_000],
    ['-5m', -300_000],
    [' 5 Minutes\n', 300_000],
    ['1.1h', 3_960_000],
    ['1 hour', 3_600_000],
    ['1h30m', 5_400_000],
    ['1H30M', 5_400_000],
    ['-1h 30m', -5_400_000],
    ['1 hour and 30 mins', 5_400_000],
    ['1 day, 2 hrs, and 3 seconds', 93_603_000],
    ['1m500ms', 60_500],
    ['2 days', 172_800_000],
    ['1w', 604_800_000],
    ['90d', 7_776_000_000],
    ['Infinity', Number.POSITIVE_INFINITY],
  ])('%j is %d ms', (given, ms) => {
    expect(parseDuration(given, 'wait')).toBe(ms)
  })

  test.each([
    ...['', ' ', '-', 's', 'an hour', '1e3', '0x10', '5 parsecs', '5 constructor', '+5s', '--5s', '- 5s'],
    ...[
      '1h30',
      '1 30m',
      '30m1h',
      '1m30m',
      '1h-30m',
      '1h.5m',
      '1,5h',
      '1,000',
      '1:30',
      '1h,',
      '1h and',
      '1.s',
    ],
    ...['-Infinity', '9'.repeat(400), Number.NaN, Number.NEGATIVE_INFINITY, null, true, [5]],
  ])('%j is refused by name', (given) => {
    expect(() => parseDuration(given, 'wait')).toThrow(invalid('wait must be milliseconds, or text'))
  })

  test.each([
    ['1 month', 'months and years vary'],
    ['6mo', 'months and years vary'],
    ['1Y', 'months and years vary'],
    ['1 year 2 days', 'months and years vary'],
    ['1M', '"M" could mean months'],
    ['5 M ', '"M" could mean months'],
  ])('%j is ambiguous', (given, cause) => {
    expect(() => parseDuration(given, 'wait')).toThrow(invalid(cause))
  })
})

describe('Infinity', () => {
  test('is no expiry, and overrides a default', async () => {
    const cache = createCache({ ttl: '1 hour' })
    onTestFinished(() => cache.close())
    await cache.set('set', 1, { ttl: Number.POSITIVE_INFINITY })
    await cache.fetch('loaded', () => 1, { ttl: Number.POSITIVE_INFINITY })
    await cache.incr('counted', 1, { ttl: Number.POSITIVE_INFINITY })
    await cache.set('expired', 1)
    expect(await cache.expire('expired', Number.POSITIVE_INFINITY)).toBe(true)
    for (const key of ['set', 'loaded', 'counted', 'expired']) expect(await cache.ttl(key)).toBeNull()
  })

  test("is no expiry as a table's ttl, and no end to staleFor", async () => {
    const [a, b] = await nodes.form('ab')
    await a.table('t', { ttl: Number.POSITIVE_INFINITY }).ready()
    expect(await a.tables()).toMatchObject([{ ttl: null }])
    const options = { ttl: 1, staleFor: Number.POSITIVE_INFINITY }
    await a.table('t').fetch('k', () => 'old', options)
    await eventually(() => b.table('t').has('k')).toBe(false)
    expect(await b.table('t').fetch('k', () => 'new', options)).toBe('old')
  })

  test('is no timeout', () => {
    expect(() => parseDelay(Number.POSITIVE_INFINITY, 'timeout')).toThrow(invalid('24 days'))
  })
})
