import { describe, expect, it } from 'vitest'
import { nodesPerSuite, nodesPerTest } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const members = await nodesPerSuite().form('abc')
const [a, b, c] = members
const nodes = nodesPerTest()

/** A procedure that answers only when the test says so. */
function held() {
  const gate = {}
  const released = new Promise((resolve) => Object.assign(gate, { release: resolve }))
  gate.entered = new Promise((resolve) => {
    gate.procedure = () => {
      resolve()
      return released
    }
  })
  return gate
}

describe.each([
  ['itself', a],
  ['another member', b],
])('a call of %s', (_, callee) => {
  const call = (procedure, args = undefined, options = undefined) => {
    callee.register('subject', procedure)
    return a.call(callee.name, 'subject', args, options)
  }

  it('passes copies of arguments and result', async () => {
    const args = [new Map([[1n, new Date(5)]]), undefined, Buffer.from('x')]
    const result = await call(async (...given) => given, args)
    expect(result).toStrictEqual(args)
    expect(result[0]).not.toBe(args[0])
    expect(await call(() => undefined)).toBeUndefined()
  })

  it.each([
    [() => JSON.parse('{'), 'JSON'],
    [() => Promise.reject('plain text'), 'plain text'],
    [() => Promise.reject(Object.create(null)), 'cannot be printed'],
    [() => () => 1, 'function'],
    [() => 'x'.repeat(17 * 1024 * 1024), '16 MiB'],
  ])('reports a procedure that throws, or returns what cannot travel (%#)', async (procedure, text) => {
    await expect(call(procedure)).rejects.toThrow(refusal('PROCEDURE_FAILED', text))
  })

  it('gives up on a slow procedure', async () => {
    const { procedure, release } = held()
    await expect(call(procedure, [], { timeout: 20 })).rejects.toThrow(refusal('TIMEOUT', callee.name))
    release('late')
    expect(await a.call(callee.name, 'ping')).toBe('pong')
  })

  it.each(['missing', 'constructor', '__proto__'])('runs only what is registered, not %s', async (name) => {
    await expect(a.call(callee.name, name)).rejects.toThrow(refusal('UNKNOWN_PROCEDURE', name))
  })

  it('lets a procedure call back', async () => {
    expect(await call(() => callee.call('a', 'ping'))).toBe('pong')
  })
})

describe('bad arguments', () => {
  it('are refused before anything is sent', async () => {
    await expect(a.call('nobody', 'ping')).rejects.toThrow(refusal('UNKNOWN_MEMBER', 'nobody'))
    await expect(a.call(1n, 'ping')).rejects.toThrow(refusal('INVALID_OPTION', 'member'))
    await expect(a.call('b', 'ping', 'text')).rejects.toThrow(refusal('INVALID_VALUE', 'array'))
    await expect(a.multicall('ping', [() => 1])).rejects.toThrow(refusal('INVALID_VALUE'))
    await expect(a.call('b', '')).rejects.toThrow(refusal('INVALID_OPTION', 'name'))
    await expect(a.call('b', 'ping', [], { timeuot: 1 })).rejects.toThrow(
      refusal('INVALID_OPTION', 'timeout'),
    )
    expect(() => a.register('x', 'code')).toThrow(refusal('INVALID_OPTION', 'function'))
  })
})

describe('multicall', () => {
  it('runs on every member, from any member', async () => {
    for (const node of members) node.register('greet', (word) => `${word} ${node.name}`)
    for (const node of members) {
      expect(await node.multicall('greet', ['hi'])).toEqual({
        results: { a: 'hi a', b: 'hi b', c: 'hi c' },
        failures: {},
      })
    }
  })

  it('lets no failure spoil the rest', async () => {
    const [slow, broken] = [held(), () => Promise.reject(new Error('boom'))]
    a.register('mixed', () => 'fine')
    b.register('mixed', slow.procedure)
    const options = { timeout: 500, members: ['a', 'a', 'b', 'c', '__proto__'] }
    const { results, failures } = await a.multicall('mixed', [], options)
    slow.release()
    expect(results).toEqual({ a: 'fine' })
    expect(Object.entries(failures).map(([name, { code }]) => `${name} ${code}`)).toEqual([
      '__proto__ UNKNOWN_MEMBER',
      'b TIMEOUT',
      'c UNKNOWN_PROCEDURE',
    ])
    c.register('mixed', broken)
    expect((await a.multicall('mixed')).failures).toEqual({ c: refusal('PROCEDURE_FAILED', 'boom') })
  })
})

describe('built-in procedures', () => {
  it('report members, copies and counts', async () => {
    await a.table('t').set('k', { n: 1 })
    expect(await a.call('c', 'members')).toEqual(c.members())
    const peeked = Object.values((await a.multicall('peek', ['t', 'k'])).results)
    expect(peeked.sort()).toEqual([{ n: 1 }, { n: 1 }, undefined])
    const stats = Object.values((await a.multicall('stats')).results)
    expect(stats.map(({ members, tables }) => `${members} ${tables.t.entries}`).sort()).toEqual([
      '3 0',
      '3 1',
      '3 1',
    ])
  })

  it('define no table by peeking, and say what is wrong with their arguments', async () => {
    expect(await a.call('b', 'peek', ['unknown', 'k'])).toBeUndefined()
    await a.settled()
    expect((await b.tables()).map(({ name }) => name)).not.toContain('unknown')
    await expect(a.call('b', 'peek', [7, 'k'])).rejects.toThrow(refusal('PROCEDURE_FAILED', 'table name'))
  })
})

describe('a member that closes', () => {
  it('finishes the procedure it is running, and is then unknown', async () => {
    const [x, y] = await nodes.form('xy')
    const { procedure, entered, release } = held()
    y.register('slow', procedure)
    const answer = x.call('y', 'slow')
    await entered
    const closing = y.close()
    release('done')
    expect(await answer).toBe('done')
    await closing
    await x.settled()
    const { results, failures } = await x.multicall('ping', [], { members: ['x', 'y'] })
    expect([results, failures]).toEqual([{ x: 'pong' }, { y: refusal('UNKNOWN_MEMBER') }])
  })

  it('does not wait for ever for a procedure, whose caller hears that the outcome is unknown', async () => {
    const x = await nodes.start('x')
    const y = await nodes.join('y', x, { timeout: 200 })
    const { procedure, entered } = held()
    y.register('stuck', procedure)
    const outcome = x.call('y', 'stuck').catch((error) => error)
    await entered
    await y.close()
    expect(await outcome).toEqual(refusal('OUTCOME_UNKNOWN', 'stuck'))
  })
})
