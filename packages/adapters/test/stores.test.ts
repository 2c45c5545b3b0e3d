import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { Keyv } from 'keyv'
import { afterAll, describe, expect, test } from 'vitest'
import { cleanUp, temporaryFolder } from '../../cli/test/support/processes.ts'
import { KeyvCovey } from '../src/keyv.ts'
import { counterStore, diskStore, frozenStore, keyvStore, memoryStore, ttlMs } from '../src/stores.ts'
import { code } from './support/stores.ts'

afterAll(cleanUp)

const fixture = (name) => join(import.meta.dirname, 'fixtures', name)

describe.concurrent('disk', () => {
  const filesIn = (folder) =>
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => join(folder, name))
      .filter((path) => fs.statSync(path).isFile())

  test('reads the committed files of format 1, and still writes them', async () => {
    const ada = { name: 'Ada', born: new Date('1815-12-10'), photo: Buffer.from([1, 2]), visits: 2n ** 64n }
    await using old = disposable(diskStore(fixture('disk-v1')))
    expect([await old.get('user:ada'), await old.ttl('user:ada')]).toEqual([ada, null])
    expect([await old.get('until 2200'), await old.get('until 2001')]).toEqual(['text', undefined])
    expect(Math.abs((await old.ttl('until 2200')) + Date.now() - Date.UTC(2200, 0))).toBeLessThan(5_000)

    const folder = temporaryFolder()
    await using store = disposable(diskStore(folder))
    await store.set('user:ada', ada)
    const [path] = filesIn(folder)
    expect(fs.readFileSync(path)).toEqual(fs.readFileSync(path.replace(folder, fixture('disk-v1'))))
  })

  test('no key leaves the folder, which others cannot read', async () => {
    const parent = temporaryFolder()
    await using store = disposable(diskStore(join(parent, 'a', 'cache')))
    for (const key of ['../up', '../../up', 'CON', 'k'.repeat(4096)]) await store.set(key, 1)
    const names = filesIn(parent).map((path) => path.slice(parent.length))
    expect(names).toEqual(Array(4).fill(expect.stringMatching(/^\/a\/cache\/\w\w\/\w{64}$/)))
    expect(fs.statSync(join(parent, 'a', 'cache')).mode & 0o777).toBe(0o700)
  })

  test('a damaged file is a miss, and a later format an error', async () => {
    const folder = temporaryFolder()
    await using store = disposable(diskStore(folder))
    await store.set('k', 'value', { ttl: '1h' })
    const [path] = filesIn(folder)
    const whole = fs.readFileSync(path)
    for (let at = 0; at < whole.length; at++) {
      fs.writeFileSync(path, whole.subarray(0, at))
      expect(await store.get('k')).toBe(undefined)
      fs.writeFileSync(path, whole.with(at, whole[at] ^ 3))
      if (at === 7) await expect(store.get('k')).rejects.toMatchObject(code('INVALID_FILE'))
      else expect(await store.get('k')).toBe(undefined)
    }
  })

  test('a reader of the same folder never sees half a write', async () => {
    const folder = temporaryFolder()
    await using writer = disposable(diskStore(folder))
    await using reader = disposable(diskStore(folder))
    await writer.set('k', 'a'.repeat(1e6))
    let writing = true
    const written = Promise.all([...'bcdef'].map((letter) => writer.set('k', letter.repeat(1e6)))).then(
      () => {
        writing = false
      },
    )
    while (writing) expect((await reader.get('k'))?.length).toBe(1e6)
    await written
    expect((await reader.get('k'))[0]).toBe('f')
  })

  test('the sweep removes expired and abandoned files, and no others', async ({ expect }) => {
    const folder = temporaryFolder({ 'notes.txt': 'mine' })
    await using store = disposable(diskStore(folder, { sweepInterval: 20 }))
    await store.set('kept', 1)
    const kept = filesIn(folder)
    await store.set('brief', 1, { ttl: 10 })
    const abandoned = join(
      kept.find((path) => !path.endsWith('.txt')),
      '../.covey-00.tmp',
    )
    fs.writeFileSync(abandoned, '')
    fs.utimesSync(abandoned, 0, 0)
    await expect.poll(() => filesIn(folder)).toEqual(kept)
  })

  test('says what failed', async () => {
    const store = diskStore(join(temporaryFolder({ file: '' }), 'file'))
    await expect(store.set('k', 1)).rejects.toMatchObject(code('DISK_FAILED'))
    await store.close()
    await expect(store.get('k')).rejects.toMatchObject(code('CLOSED'))
    expect(() => diskStore('')).toThrow(/the folder must be/)
  })
})

describe('frozen', () => {
  test("gives one deeply frozen object, and leaves the caller's alone", async () => {
    const store = frozenStore()
    const value = { list: [{ n: 1 }] }
    await store.set('k', value)
    expect(await store.get('k')).toBe(store.peek('k'))
    expect([Object.isFrozen(store.peek('k').list[0]), Object.isFrozen(value)]).toEqual([true, false])
  })

  test('refuses what freezing would not protect', async () => {
    for (const value of [new Date(), new Map(), new Set(), Buffer.from('a'), new Uint8Array(0)])
      await expect(frozenStore().set('k', { value })).rejects.toThrow(/cannot freeze a [A-Z]/)
  })
})

describe.concurrent('counters', () => {
  test('workers and the main thread lose no count, and never get the same one', async () => {
    const counters = counterStore()
    const workers = [1, 2, 3].map(
      () => new Worker(fixture('counting-worker.mjs'), { workerData: counters.buffer }),
    )
    await Promise.all(workers.map((worker) => once(worker, 'message')))
    const results = workers.map(async (worker) => (await once(worker, 'message'))[0])
    for (const worker of workers) worker.postMessage(10_000)
    const own = []
    for (let n = 0; n < 10_000; n++) own.push(await counters.incr('hits'))
    expect(new Set([own, ...(await Promise.all(results))].flat()).size).toBe(40_000)
    expect(await counters.get('hits')).toBe(40_000)
    expect(await counters.ttl('from a worker')).toSatisfy((ms) => ms > 3_500_000 && ms <= 3_600_000)
  })

  test('a lock whose holder was terminated is taken over', async () => {
    const counters = counterStore()
    await counters.set('k', 1)
    Atomics.store(new Int32Array(counters.buffer), 1, 999)
    expect((await Promise.all([counters.incr('k'), counters.incr('k')])).sort()).toEqual([2, 3])
  })

  test('initial and ttl apply on creation', async () => {
    const counters = counterStore({ ttl: '1m' })
    expect(await counters.incr('k', 2, { initial: 10 })).toBe(12)
    expect(await counters.decr('k', 0.5, { initial: 99, ttl: null })).toBe(11.5)
    expect(await counters.ttl('k')).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
  })

  test('holds its capacity, refuses when full, and reuses the room of what has gone', async () => {
    const roomy = counterStore({ capacity: 5000 })
    for (let n = 0; n < 5000; n++) await roomy.set(`k${n}`, n)
    for (let n = 0; n < 5000; n++) expect(await roomy.get(`k${n}`)).toBe(n)

    const tiny = counterStore({ capacity: 1 })
    for (const key of 'ab') await tiny.incr(key)
    await expect(tiny.incr('c')).rejects.toMatchObject(code('OVERLOADED'))
    await tiny.delete('a')
    await tiny.set('b', 5, { ttl: 1 })
    await sleep(5)
    expect([await tiny.incr('c'), await tiny.incr('d')]).toEqual([1, 1])
  })

  test('refuses what it cannot count exactly, and a buffer of something else', async () => {
    const counters = counterStore()
    await counters.set('k', Number.MAX_SAFE_INTEGER)
    await expect(counters.incr('k')).rejects.toMatchObject(code('TOO_LARGE'))
    await expect(counters.incr('k', '1')).rejects.toMatchObject(code('NOT_A_NUMBER'))
    expect(await counters.get('k')).toBe(Number.MAX_SAFE_INTEGER)
    expect(() => counterStore({ buffer: new SharedArrayBuffer(64) })).toThrow(/buffer must be/)
  })
})

describe('Keyv as a store', () => {
  test('failures are never taken for misses or for success', async () => {
    expect(() => keyvStore(new Keyv())).toThrow(/throwOnErrors/)
    const table = memoryStore()
    const store = keyvStore(new Keyv(new KeyvCovey(table), { throwOnErrors: true }))
    await table.close()
    for (const method of ['get', 'set', 'delete'])
      await expect(store[method]('k', 1)).rejects.toMatchObject(code('CLOSED'))
  })

  test("shares text with Keyv, reads its values, and can override Keyv's ttl", async () => {
    const keyv = new Keyv({ throwOnErrors: true, ttl: 60_000 })
    const store = keyvStore(keyv)
    await keyv.set('theirs', { n: 1 })
    await store.set('ours', 'text')
    await store.set('marked', 'covey:1:AQ==', { ttl: null })
    expect([await store.get('theirs'), await keyv.get('ours')]).toEqual([{ n: 1 }, 'text'])
    expect([await store.get('marked'), await store.ttl('marked')]).toEqual(['covey:1:AQ==', null])
    expect(await store.ttl('ours')).toBeGreaterThan(30_000)
  })
})

test('ttlMs reads the options of set', () => {
  expect([{ ttl: '2s' }, { ttl: null }, {}, undefined].map(ttlMs)).toEqual([2000, null, undefined, undefined])
  expect(() => ttlMs({ ttl: 0 })).toThrow(/more than zero/)
})

function disposable(store) {
  return Object.assign(store, { [Symbol.asyncDispose]: () => store.close() })
}
