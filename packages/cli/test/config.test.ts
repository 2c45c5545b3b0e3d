import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { applyConfig } from '../src/config/config-file.ts'
import { nodeOptionsOf, startSettings } from '../src/config/start-settings.ts'
import { addSecurityFlags } from '../src/flags/security.ts'
import { addSettings } from '../src/flags/setting.ts'
import { cleanUp, covey, startNode, temporaryFile, temporaryFolder } from './support/processes.ts'

afterAll(cleanUp)
afterEach(() => vi.unstubAllEnvs())

const SECRET = 'the secret of this cluster'

/** What `covey start` would give the node. */
function settle(text, args = [], env = {}) {
  const folder = temporaryFolder({ 'covey.yaml': text, secret: `${SECRET}\n` })
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  const command = addSecurityFlags(addSettings(new Command().exitOverride(), startSettings()))
  command.action(() => {}).parse(args, { from: 'user' })
  const definitions = applyConfig(command, join(folder, 'covey.yaml'))
  return { ...nodeOptionsOf(command.opts()), ...definitions, folder }
}

test('flags beat variables, which beat the file', () => {
  const file =
    'name: file\ncluster: file\ndns: file\njoin: [file:1]\nmdns: true\ninsecure: true\nsecretFile: secret'
  expect(settle(file)).toMatchObject({ seeds: ['file:1'], mdns: true, insecure: true, secret: `${SECRET}\n` })
  const env = { COVEY_NAME: 'env', COVEY_CLUSTER: 'env', COVEY_JOIN: 'env:1', COVEY_SECRET: 'env' }
  const switches = { COVEY_MDNS: 'false', COVEY_INSECURE: 'true' }
  const args = ['--name', 'flag', '--join', 'flag:1', '--no-insecure']
  expect(settle(file, args, { ...env, ...switches })).toMatchObject({
    ...{ name: 'flag', cluster: 'env', dns: 'file', seeds: ['flag:1'] },
    ...{ mdns: false, insecure: false, secret: 'env' },
  })
})

test('paths are relative to the file, and an empty key says nothing', () => {
  const { dataDir, name, folder } = settle('dataDir: data/a\nname:')
  expect([dataDir, name]).toEqual([join(folder, 'data/a'), undefined])
})

describe('a file means the same', () => {
  const yaml =
    'name: café\nport: 7401\ntables:\n  007: &short\n    ttl: 5m\n  __proto__:\n    <<: *short\nbags:\n  b:\n'
  const json = `{\n\t"name": "café", "port": "7401", "bags": { "b": {} },
    \t"tables": { "007": { "ttl": "5m" }, "__proto__": { "ttl": "5m" } }\n}`
  test.for([
    ['as YAML', yaml],
    ['as JSON', json],
    ['with a byte-order mark and CRLF', `\ufeff${yaml.replaceAll('\n', '\r\n')}`],
    ['with CR', yaml.replaceAll('\n', '\r')],
    ['in UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ])('%s', ([, text]) => {
    const tables = ['007', '__proto__'].map((name) => [name, { ttl: '5m' }])
    expect(settle(text)).toMatchObject({ name: 'café', port: 7401, tables, bags: [['b', {}]] })
  })
})

const laughs = [...'bcdefgh'].map((key, n) => `${key}: &${key} [${Array(9).fill(`*${'abcdefg'[n]}`)}]`)

test.for([
  ['name: a\nmaxMemroy: 1gb', /covey.yaml: line 2: unknown key "maxMemroy": did you mean "maxMemory"/],
  ['http-port: 1', /did you mean "httpPort"/],
  ['seeds: [a:1]', /did you mean "join"/],
  ['config: other.yaml', /unknown key "config": the keys are name, /],
  ['secret: hunter2', /use secretFile, or COVEY_SECRET$/],
  ['tables:\n  users:\n    ttl: 5m\n    replcas: 3', /line 4: unknown table option "replcas".*"replicas"/],
  ['tables:\n  users: { ttl: soon }', /line 2: ttl must be/],
  ['tables: [users]', /tables must hold "key: value" pairs, not a list/],
  ['tables: { a: }\nbags: { a: }', /line 2: "a" is both a table and a bag/],
  ['name: 007', /name must be text: put it in quotes/],
  ['dataDir: ""', /dataDir must be text that is not empty/],
  ['insecure: no', /insecure must be true or false/],
  ['port: 74.5', /port must be a whole number/],
  ['logLevel: loud', /logLevel must be one of debug/],
  ['{ "port": 1,\n"port": 2 }', /line 2: this key is there twice/],
  ['port: 1\n---\nport: 2', /line 2: a second document/],
  ['name: !env NAME', /line 1: Unresolved tag/],
  [SECRET, /the file must hold "key: value" pairs, not one value$/],
  [Buffer.from('port: 1\nname: café', 'latin1'), /line 2: it is not valid UTF-8: save it as UTF-8$/],
  [`a: &a [1]\n${laughs.join('\n')}`, /Excessive alias count/],
  ['['.repeat(20_000), /covey.yaml: /],
  ['#'.repeat(2 ** 20 + 1), /larger than 1 MiB/],
])('mistake %# is named', ([text, message]) => {
  expect(() => settle(text)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) }),
  )
})

test('a node starts from a file, with its tables, and one whose file conflicts does not', async () => {
  const folder = temporaryFolder({
    'covey.yaml': `name: a\nsecretFile: secret\ndataDir: data\nprocedures: add.mjs
tables: { users: { ttl: 5m, replicas: all } }\nbags: { tags: { duplicates: true } }`,
    secret: Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le'),
    'add.mjs': 'export function names() { return this.tables() }',
  })
  const { address } = await startNode([], { COVEY_CONFIG: join(folder, 'covey.yaml') })
  const env = { COVEY_SECRET: SECRET }
  const { stdout } = await covey(['call', 'a', 'names', '--json', '--node', address], env)
  expect(JSON.parse(stdout)).toMatchObject([
    { name: 'tags', kind: 'bag', duplicates: true },
    { name: 'users', ttl: 300_000, replicas: 'all' },
  ])
  expect(existsSync(join(folder, 'data'))).toBe(true)

  const conflicting = temporaryFile('b.json', JSON.stringify({ port: 0, join: address, bags: { users: {} } }))
  const { code, stderr } = await covey(['start', '--config', conflicting], env)
  expect({ code, stderr }).toEqual({ code: 4, stderr: expect.stringMatching(/users.*TABLE_MISMATCH/) })
})

test("Kubernetes' variable for a Service named covey is explained", async () => {
  const { code, stderr } = await covey(['start'], { COVEY_PORT: 'tcp://127.0.0.1:7400' })
  expect({ code, stderr }).toEqual({
    code: 2,
    stderr: expect.stringMatching(/COVEY_PORT.*enableServiceLinks/),
  })
})
