import { describe, expect, test } from 'vitest'
import { parseCallOptions, parseMulticallOptions } from '../../src/replication/rpc/call-options.ts'
import {
  parseIncrOptions,
  parseQuery,
  parseSetOptions,
  parseSizeOptions,
} from '../../src/table/options/operation-options.ts'
import { checkTableName, parseTableOptions } from '../../src/table/options/table-options.ts'
import { parseNodeOptions } from '../../src/wiring/node-options.ts'
import { refusal } from '../support/values.ts'

const invalid = (text) => refusal('INVALID_OPTION', text)

describe('node options', () => {
  test('have the documented defaults', () => {
    expect(parseNodeOptions(undefined)).toEqual({
      host: '127.0.0.1',
      port: 7400,
      cluster: 'covey',
      seeds: [],
      seedRanges: [],
      mdns: false,
      discoveryTimeoutMs: 5_000,
      partitions: 1024,
      minMembers: 1,
      timeoutMs: 10_000,
      handoffTimeoutMs: 60_000,
      maxMemoryBytes: expect.any(Number),
      security: {},
    })
  })

  test('keep what is given', () => {
    const given = { name: 'a', host: '::1', port: 0, advertise: '[::1]:1', seeds: ['b:2'], logger: console }
    const settings = parseNodeOptions({ ...given, timeout: '1s', secret: 's', cluster: undefined })
    expect(settings).toMatchObject({ ...given, timeoutMs: 1000, security: { secret: 's' }, cluster: 'covey' })
    expect(settings.seeds).not.toBe(given.seeds)
  })

  test('never show a secret', () => {
    const secret = 'correct horse battery staple'
    for (const options of [secret, [secret], { secrets: secret }, { logger: { secret } }]) {
      expect(() => parseNodeOptions(options)).toThrow(invalid())
      expect(() => parseNodeOptions(options)).not.toThrow(secret)
    }
  })
})

describe('tables', () => {
  test('options hold only what was given', () => {
    expect(parseTableOptions(undefined)).toStrictEqual({ wanted: { kind: 'table' }, functions: {} })
    expect(
      parseTableOptions({ ttl: '5m', maxBytes: '1kb', maxEntries: null, ack: undefined, keyOf: String }),
    ).toStrictEqual({
      wanted: { kind: 'table', ttl: 300_000, maxBytes: 1024, maxEntries: null },
      functions: { keyOf: String },
    })
  })

  test.each([
    [{ duplicates: true }, 'duplicates'],
    [{ eviction: 'lfu' }, 'eviction'],
    [{ maxEntries: 0 }, 'maxEntries'],
    [{ keyOf: 'id' }, 'keyOf'],
    [{ hooks: [{ name: 'h' }] }, 'hooks[0]'],
    [{ warmers: [{ name: 'w' }] }, 'warmers[0].load'],
    [{ warmers: [{ name: 'w', load: String, evry: 1 }] }, 'evry'],
    [{ warmers: Array(2).fill({ name: 'twice', load: String }) }, 'twice'],
    [{ commands: { both: { read: String, write: String } } }, 'commands.both'],
  ])('options refuse %j', (options, name) => {
    expect(() => parseTableOptions(options)).toThrow(invalid(name))
  })

  test('a name has 1 to 255 characters', () => {
    expect(checkTableName('a'.repeat(255))).toHaveLength(255)
    for (const name of ['', 'a'.repeat(256), '\ud800', 1, undefined]) {
      expect(() => checkTableName(name)).toThrow(invalid('table name'))
    }
  })
})

test.each([
  [parseSetOptions, undefined, {}],
  [parseSetOptions, { ttl: null, ack: 'one' }, { ttl: null, ack: 'one' }],
  [parseSetOptions, { ttl: 0.2 }, { ttl: 1 }],
  [parseIncrOptions, undefined, { initial: 0 }],
  [parseIncrOptions, { initial: 5n, ttl: '1s' }, { initial: 5n, ttl: 1000 }],
  [parseQuery, undefined, { prefix: '', limit: 1 / 0 }],
  [parseQuery, { prefix: 'a', limit: 0 }, { prefix: 'a', limit: 0 }],
  [parseSizeOptions, {}, { expired: false }],
  [parseCallOptions, { timeout: '2s' }, { timeoutMs: 2000 }],
  [parseMulticallOptions, { timeout: 5, members: ['a'] }, { timeoutMs: 5, members: ['a'] }],
])('operation options, case %#', (parse, given, parsed) => {
  expect(parse(given)).toEqual(parsed)
})

describe('refusals', () => {
  test.each([
    ['name', ['', 'a\n', 'a'.repeat(256), 1], parseNodeOptions],
    ['host', ['', 'a:1', '[::1]'], parseNodeOptions],
    ['port', [-1, 65_536, 1.5, '7400', null], parseNodeOptions],
    ['advertise', ['a', 1], parseNodeOptions],
    ['cluster', [''], parseNodeOptions],
    ['seeds', ['a:1', ['a'], [undefined]], parseNodeOptions],
    ['partitions', [1023, 16_385], parseNodeOptions],
    ['minMembers', [0], parseNodeOptions],
    ['timeout', [0, '25d'], parseNodeOptions],
    ['handoffTimeout', [-1], parseNodeOptions],
    ['logger', [null, { info() {} }], parseNodeOptions],
    ['insecure', ['false'], parseNodeOptions],
    ['replicas', [0, 256, '2'], parseTableOptions],
    ['heal', ['keep'], parseTableOptions],
    ['sweepInterval', [0, null], parseTableOptions],
    ['ttl', [0, '-1s', 2 ** 53], parseSetOptions],
    ['ack', [true], parseSetOptions],
    ['initial', [Number.NaN, '1'], parseIncrOptions],
    ['prefix', [1], parseQuery],
    ['limit', [-1, 0.5], parseQuery],
    ['expired', [1], parseSizeOptions],
    ['members', ['a', [1]], parseMulticallOptions],
  ])('an invalid %s is named', (name, values, parse) => {
    for (const value of values) expect(() => parse({ [name]: value })).toThrow(invalid(name))
  })

  test.each([
    ['seed', 'did you mean "seeds"?'],
    ['prot', 'did you mean "port"?'],
    ['timeoutMs', 'did you mean "timeout"?'],
    ['min_members', 'did you mean "minMembers"?'],
    ['toString', 'the options are name, zone, host'],
  ])('the unknown option %s gets a hint', (name, hint) => {
    expect(() => parseNodeOptions({ [name]: 1 })).toThrow(invalid(`"${name}": ${hint}`))
  })

  test('options must be an object', () => {
    for (const options of [null, 60, '5m', [], new Map(), Promise.resolve({})]) {
      expect(() => parseSetOptions(options)).toThrow(invalid('set options must be an object'))
    }
  })
})
