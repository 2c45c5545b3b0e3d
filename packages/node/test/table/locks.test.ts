import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { eventually, keysUpTo, nodesPerTest, pairsOf, record } from '../support/cluster.ts'
import { held } from '../support/contract.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()

/** Two members and a client. */
async function callers(options = {}) {
  const members = await nodes.form('ab', options)
  return [...members, await nodes.connect(members[0])]
}

async function hold(node, name = 'l') {
  const work = held()
  let signal: AbortSignal
  const ended = node.lock(name, (given) => {
    signal = given.signal
    return work.run()
  })
  await work.started
  return { signal, finish: (result) => work.finish(result) ?? ended }
}

describe('lock', () => {
  it('lets one caller in at a time, among members and clients', async () => {
    const all = await callers()
    let count = 0
    const increment = async () => {
      const before = count
      await sleep(1)
      return ++count - before
    }
    const calls = keysUpTo(60).map((_, n) => all[n % 3].lock('l', increment, { wait: '1m' }))
    expect([new Set(await Promise.all(calls)), count]).toEqual([new Set([1]), 60])
  })

  it('is busy for those who will not wait, and free once its function has ended or thrown', async () => {
    const [a, b, client] = await callers()
    const holder = await hold(client)
    const run = vi.fn(() => 'ran')
    for (const [node, wait] of [
      [a, 0],
      [b, 50],
      [client, 0],
    ])
      await expect(node.lock('l', run, { wait })).rejects.toThrow(refusal('LOCK_BUSY', 'lock l'))
    expect([await a.lock('other', run, { wait: 0 }), await holder.finish('result')]).toEqual([
      'ran',
      'result',
    ])
    const fault = new Error('failed')
    await expect(b.lock('l', () => Promise.reject(fault), { wait: 0 })).rejects.toBe(fault)
    expect([await a.lock('l', run, { wait: 0 }), run.mock.calls.length, holder.signal.aborted]).toEqual([
      'ran',
      2,
      false,
    ])
  })

  it('is in no list of tables, and neither eviction nor clearAll frees it', async () => {
    const [a, b] = await callers({ maxMemory: '1mb' })
    const holder = await hold(a)
    await a.table('t').setMany(pairsOf(keysUpTo(3_000), 'x'.repeat(1_000)))
    await b.clearAll()
    expect((await b.tables()).map(({ name }) => name)).toEqual(['t'])
    await expect(b.lock('l', () => 1, { wait: 0 })).rejects.toThrow(refusal('LOCK_BUSY'))
    await holder.finish()
  })

  it("ends a closing process's waits, and has its holder stop", async () => {
    const [a, b, client] = await callers()
    const work = held()
    const holding = client.lock('l', ({ signal }) => {
      signal.addEventListener('abort', () => work.finish(signal.reason))
      return work.run()
    })
    await work.started
    const waiting = expect(b.lock('l', () => 1, { wait: Number.POSITIVE_INFINITY })).rejects.toThrow(
      refusal('CLOSED'),
    )
    await Promise.all([b.close(), waiting])
    await client.close()
    expect([await holding, await a.lock('l', () => 'next', { wait: 0 })]).toEqual([refusal('CLOSED'), 'next'])
    await expect(client.lock('l', () => 1)).rejects.toThrow(refusal('CLOSED'))
    expect(() => client.every('j', '1s', () => 1)).toThrow(refusal('CLOSED'))
  })

  it('refuses bad arguments', async () => {
    const node = await nodes.start('a')
    const run = () => 1
    for (const args of [
      ['', run],
      ['x'.repeat(256), run],
      ['l'],
      ['l', run, { wait: -1 }],
      ['l', run, { wiat: 1 }],
    ])
      await expect(node.lock(...args)).rejects.toThrow(refusal('INVALID_OPTION'))
    for (const args of [
      ['', '1s', run],
      ['j', 0, run],
      ['j', 'often', run],
      ['j', '1s'],
    ])
      expect(() => node.every(...args)).toThrow(refusal('INVALID_OPTION'))
  })
})

describe('every', () => {
  it('runs a long interval once, however many ask for it', async () => {
    const all = await callers()
    const [report, quick] = [vi.fn(), vi.fn()]
    for (const node of all) {
      node.every('report', '1h', report)
      node.every('quick', 20, quick)
    }
    await eventually(() => quick.mock.calls.length).toBeGreaterThan(10)
    expect(report).toHaveBeenCalledOnce()
    await all.at(-1).close()
  })

  it('warns of a job that throws, goes on, and passes to another process when stopped', async () => {
    const [a, , client] = await callers()
    const warnings = record(a, 'warning')
    const failing = vi.fn(() => Promise.reject(new Error('down')))
    const stop = a.every('job', 20, failing)
    await eventually(() => failing.mock.calls.length).toBeGreaterThan(2)
    expect(warnings).toEqual([refusal('CALLBACK_FAILED', 'the job job failed: down')])
    stop()
    const [runs, next] = [failing.mock.calls.length, vi.fn()]
    client.every('job', 20, next)
    await eventually(() => next.mock.calls.length).toBeGreaterThan(2)
    expect(failing.mock.calls.length).toBeLessThanOrEqual(runs + 1)
  })
})
