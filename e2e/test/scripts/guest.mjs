// Uses a cluster, closes it, and must then end by itself. It prints only if an assertion fails.
import assert from 'node:assert/strict'
import { constants } from 'node:os'

const HOOKS = [
  ...Object.keys(constants.signals),
  'uncaughtException',
  'unhandledRejection',
  'exit',
  'beforeExit',
]

const footprint = () => ({
  globals: Reflect.ownKeys(globalThis).map(String),
  listeners: HOOKS.flatMap((event) => process.listeners(event).map(() => event)),
})

const before = footprint()
const { createNode } = await import('../../../dist/index.mjs')

const options = { port: 0, ...JSON.parse(process.argv[2]) }
const first = await createNode(options)
const second = await createNode({ ...options, seeds: [first.address] })
await first.table('t', { ttl: '1h' }).set('key', 'value')
assert.equal(await second.table('t').get('key'), 'value')
assert.deepEqual(footprint(), before)

// This leaves the second with a seed that is down, which it keeps trying.
await first.close()
assert.equal(await second.table('t').get('key'), 'value')
await second.close()
assert.deepEqual(footprint(), before)
