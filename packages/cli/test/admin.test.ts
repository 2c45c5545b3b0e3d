import { type CoveyNode, createNode } from '@covey/node'
import { type Admin, openAdmin } from '@covey/node/internal'
import { afterEach, beforeEach, expect, test } from 'vitest'

let node: CoveyNode
let admin: Admin
let release: (result: string) => void

beforeEach(async () => {
  node = await createNode({ name: 'a', port: 0 })
  admin = await openAdmin({ address: node.address, timeoutMs: 10_000 })
  const gate = new Promise((resolve) => {
    release = resolve
  })
  node.register('wait', () => gate)
})
afterEach(async () => {
  await admin.close()
  await node.close()
})

test('commands in flight are bounded, and the connection outlives the refusal', async () => {
  const waiting = Array.from({ length: 32 }, () => admin.run('call', ['a', 'wait', [], {}]))
  await expect(admin.run('ping', [])).rejects.toMatchObject({ code: 'OVERLOADED' })
  release('done')
  expect(await Promise.all(waiting)).toEqual(Array(32).fill('done'))
  expect(await admin.run('ping', [])).toBe('pong')
})

test.for([
  ['constructor', [], 'UNSUPPORTED'],
  ['get', 'not a list', 'INVALID_VALUE'],
  ['set', ['default', 7.5, 'value'], 'INVALID_KEY'],
  ['set', ['default', 'k', 'value', { tll: 5 }], 'INVALID_OPTION'],
  ['moreKeys', [], 'INVALID_OPTION'],
])('%s with %j is refused', async ([name, args, code]) => {
  await expect(admin.run(name, args)).rejects.toMatchObject({ code })
  expect(await admin.run('ping', [])).toBe('pong')
})

test('the largest value passes', async () => {
  const value = 'x'.repeat(16 * 2 ** 20)
  await node.table('default').set('large', value)
  expect((await admin.run('get', ['default', 'large'])) === value).toBe(true)
})

test('a command that outlasts the timeout fails alone', async () => {
  const hasty = await openAdmin({ address: node.address, timeoutMs: 500 })
  await expect(hasty.run('call', ['a', 'wait', [], {}])).rejects.toThrow(/within 500 ms/)
  release('too late')
  expect(await hasty.run('ping', [])).toBe('pong')
  await hasty.close()
  await expect(hasty.run('ping', [])).rejects.toMatchObject({ code: 'CLOSED' })
})
