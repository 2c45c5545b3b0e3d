import { afterAll, beforeAll, expect, test } from 'vitest'
import { cleanUp, type StartedNode, startNode, temporaryFile } from './support/processes.ts'

const ES_MODULE = `
setInterval(() => {}, 1000)
export const add = (x, y) => x + y
export function whoami() { return this.name }
export const slow = () => 'on time'
export const fail = () => { throw new Error('no seed \\u001b[31mleft') }`
const COMMON_JS = `module.exports = { add: (x, y) => x + y, slow: () => new Promise(() => {}) }`

let a: StartedNode

beforeAll(async () => {
  a = await startNode(['--name', 'a', '--procedures', temporaryFile('a.mjs', ES_MODULE)])
  await startNode(['--name', 'b', '--procedures', temporaryFile('b.cjs', COMMON_JS), '--join', a.address])
})
afterAll(cleanUp)

test('call passes text, or JSON with --parse', async () => {
  expect(await a.json('call', 'b', 'add', '2', '3')).toBe('23')
  expect(await a.json('call', 'b', 'add', '2', '-3', '--parse')).toBe(-1)
})

test('a procedure that throws exits with 4', async () => {
  const { code, stderr } = await a.run('call', 'a', 'fail')
  expect(code).toBe(4)
  expect(stderr).toMatch(/no seed \\u001b\[31mleft.*PROCEDURE_FAILED/)
})

test('multicall shows results beside failures, and exits with 4 if there are any', async () => {
  const { code, stdout } = await a.run('multicall', 'whoami')
  expect(code).toBe(4)
  expect(stdout).toMatch(/^MEMBER +OUTCOME +RESULT\na +ok +a\nb +UNKNOWN_PROCEDURE +.*whoami.*\n$/)
  expect((await a.run('multicall', 'whoami', '--members', 'a')).code).toBe(0)
})

test('a member that misses --timeout does not hide the others', async () => {
  expect(await a.json('multicall', 'slow', '--timeout', '300ms')).toEqual({
    results: { a: 'on time' },
    failures: { b: { code: 'TIMEOUT', message: expect.any(String) } },
  })
})

test('a handle held by the procedures file does not keep a node that left alive', async () => {
  await a.run('leave')
  expect((await a.ended).code).toBe(0)
})
