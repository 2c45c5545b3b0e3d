import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { performance } from 'node:perf_hooks'
import { CoveyError, sharedNode } from '@covey/node'
import fc from 'fast-check'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { cleanUp, temporaryFolder } from '../../cli/test/support/processes.ts'
import * as edge from '../src/next/edge.ts'
import { judge, merge, revalidation } from '../src/next/tag-bucket.ts'
import { createCacheHandler, createUseCacheHandler } from '../src/next.ts'
import { createTestCluster } from '../src/testing.ts'
import { code, gate } from './support/stores.ts'

const cluster = await createTestCluster(3)
afterAll(() => Promise.all([cluster.close(), cleanUp()]))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const now = () => performance.timeOrigin + performance.now()
const on = (member, table, rest = {}) => ({
  node: () => cluster.nodes[member],
  table,
  failOpen: '30s',
  ...rest,
})
const pair = (create, table = randomUUID()) => [0, 1].map((member) => create(on(member, table)))

function entry(text, fields = {}) {
  const value = new Response(text).body
  return Promise.resolve({
    value,
    tags: [],
    timestamp: now(),
    stale: 30,
    revalidate: 60,
    expire: 600,
    ...fields,
  })
}

async function read(handler, key, softTags = []) {
  const found = await handler.get(key, softTags)
  return found && (await new Response(found.value).text()) + (found.revalidate < 0 ? ', stale' : '')
}

/** As Next does. An entry begun just after a revalidation may count as older, so it renders until it has a hit. */
async function fill(handler, key, text, fields = {}, softTags = []) {
  await vi.waitUntil(async () => {
    if ((await read(handler, key, softTags)) === text) return true
    await handler.set(key, entry(text, fields))
    return false
  }, 30_000)
}

describe("the handler for 'use cache'", () => {
  test('gives another instance the entry, as a new stream each time, for as long as it may be used', async () => {
    const [one, two] = pair(createUseCacheHandler, 'whole')
    const tags = Array.from({ length: 128 }, (_, n) => String(n).padEnd(1024, 't'))
    const key = 'k'.repeat(10_000)
    await fill(one, key, 'text', { tags })
    expect([await read(two, key), await read(two, key), await read(two, `${key}2`)]).toEqual([
      'text',
      'text',
      undefined,
    ])
    expect(await two.get(key, [])).toMatchObject({ tags, stale: 30, revalidate: 60, expire: 600 })
    const table = cluster.nodes[2].table('whole')
    for await (const stored of table.keys())
      expect(await table.ttl(stored)).toSatisfy((ms) => ms > 500_000 && ms <= 600_000)
    await one.updateTags([tags[127]])
    expect(await read(two, key)).toBe(undefined)
  })

  test('waits for a pending set, and keeps nothing of one that fails', async () => {
    const [one] = pair(createUseCacheHandler)
    await fill(one, 'k', 'old')
    const rendered = gate()
    const setting = one.set('k', rendered.opened)
    const reading = read(one, 'k')
    rendered.open(entry('new'))
    expect(await reading).toBe('new')
    await setting

    const value = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from('half')),
      pull: (controller) => controller.error(new Error('the render failed')),
    })
    await one.set('k', entry('', { value }))
    await one.set('k', Promise.reject(new Error('the render failed')))
    expect(await read(one, 'k')).toBe('new')
    await one.set('k', entry('dynamic', { expire: 0 }))
    expect(await read(one, 'k')).toBe(undefined)
  })

  test('a tag is stale until its deadline, and an expired one is never made stale again', async () => {
    const [one, two] = pair(createUseCacheHandler)
    for (const tag of ['long', 'short', 'gone', 'other']) await fill(one, tag, 'text', { tags: [tag] })
    await one.updateTags(['gone'], { expire: 0 })
    await one.updateTags(['long', 'gone'], {})
    await one.updateTags(['short'], { expire: 0.05 })
    await expect.poll(() => read(two, 'short')).toBe(undefined)
    const seen = await Promise.all(['long', 'gone', 'other'].map((key) => read(two, key)))
    expect(seen).toEqual(['text, stale', undefined, 'text'])
    await fill(two, 'long', 'fresh', { tags: ['long'] })
  })

  test('a soft tag expires the entry for the readers that have it', async () => {
    const [one, two] = pair(createUseCacheHandler)
    await fill(one, 'menu', 'text')
    await one.updateTags(['_N_T_/a'])
    expect([await read(two, 'menu', ['_N_T_/a']), await read(two, 'menu', ['_N_T_/new'])]).toEqual([
      undefined,
      'text',
    ])
  })

  test('an entry that was begun before a revalidation is old, though its clock is an hour ahead', async () => {
    const [ahead, right] = pair(createUseCacheHandler)
    await right.get('k', [])
    const skew = vi
      .spyOn(performance, 'timeOrigin', 'get')
      .mockReturnValue(performance.timeOrigin + 3_600_000)
    await fill(ahead, 'k', 'text', { tags: ['tag'] })
    const underWay = entry('slow', { tags: ['tag'] })
    skew.mockRestore()
    expect(now() - (await right.get('k', [])).timestamp).toSatisfy((ms) => ms > -1000 && ms < 60_000)
    await right.updateTags(['tag'])
    expect(await read(right, 'k')).toBe(undefined)

    vi.spyOn(performance, 'timeOrigin', 'get').mockReturnValue(performance.timeOrigin + 3_600_000)
    await ahead.set('k', underWay)
    expect(await read(ahead, 'k')).toBe(undefined)
  })

  test('losing the times of tags revives nothing, and caching goes on', async () => {
    const [one, two] = pair(createUseCacheHandler, 'lost')
    await fill(one, 'k', 'old', { tags: ['tag'] })
    await one.updateTags(['tag'])
    await cluster.nodes[2].table('lost-tags').clear()
    expect([await read(two, 'k'), await read(two, 'k'), await read(one, 'k')]).toEqual(
      Array(3).fill(undefined),
    )
    await fill(two, 'k', 'new', { tags: ['tag'] })
  })

  test('revalidations on both sides of a split hold after the heal', async () => {
    await using own = await createTestCluster(3)
    const [inside, , apart] = own.nodes.map((node) =>
      createUseCacheHandler({ node: () => node, failOpen: '30s' }),
    )
    for (const tag of ['a', 'b', 'c']) await fill(inside, tag, 'text', { tags: [tag] })
    await apart.get('a', [])
    await own.split([own.nodes[2]])
    await Promise.all([inside.updateTags(['a']), apart.updateTags(['b'])])
    await own.heal()
    for (const handler of [inside, apart])
      expect(await Promise.all(['a', 'b', 'c'].map((key) => read(handler, key)))).toEqual([
        undefined,
        undefined,
        'text',
      ])
  })
})

describe('the handler for pages', () => {
  const build = (id) => ({ serverDistDir: join(temporaryFolder({ BUILD_ID: id }), 'server') })
  const PAGE = { kind: 'APP_PAGE' }
  const page = {
    ...PAGE,
    html: '<p>',
    rscData: Buffer.from('rsc'),
    postponed: undefined,
    headers: { 'x-next-cache-tags': '_N_T_/layout,tag' },
    segmentData: new Map([['/_tree', Buffer.from('tree')]]),
  }

  async function store(handler, key, value, context, readContext = PAGE) {
    await vi.waitUntil(async () => {
      if (await handler.get(key, readContext)) return true
      await handler.set(key, value, context)
      return false
    }, 30_000)
  }

  test('shares pages within a build and deployment, and data between all', async () => {
    const open = (id) => new (createCacheHandler(on(0, 'builds')))(build(id))
    const cacheControl = { revalidate: 60, expire: 600 }
    const data = { kind: 'FETCH', data: { body: 'e30=' }, revalidate: 60 }
    const first = open('one')
    await store(first, '/', page, { cacheControl })
    await store(first, '/missing', null, { cacheControl })
    await store(first, 'data', data, { fetchCache: true }, { kind: 'FETCH' })
    expect(await open('one').get('/', PAGE)).toEqual({
      value: page,
      cacheControl,
      lastModified: expect.any(Number),
    })
    expect(await open('one').get('/missing', PAGE)).toMatchObject({ value: null })
    expect(await open('two').get('/', PAGE)).toBe(null)
    expect(await open('two').get('data', { kind: 'FETCH' })).toMatchObject({ value: data })
    vi.stubEnv('NEXT_DEPLOYMENT_ID', 'later')
    expect(await open('one').get('/', PAGE)).toBe(null)
  })

  test('a stale page is given an age past its revalidate, or is a miss if it has none', async () => {
    const [one, two] = pair(createCacheHandler).map((Handler) => new Handler(build('id')))
    await store(one, '/timed', page, { cacheControl: { revalidate: 3600 } })
    await store(one, '/static', page, { cacheControl: { revalidate: false } })
    await one.revalidateTag('tag', { expire: 600 })
    const { lastModified } = await two.get('/timed', PAGE)
    expect(now() - lastModified).toSatisfy((ms) => ms > 3_600_000 && ms < 3_660_000)
    expect(await two.get('/static', PAGE)).toBe(null)
  })

  test('a page whose render a revalidation overtook is old', async () => {
    const [one, two] = pair(createCacheHandler).map((Handler) => new Handler(build('id')))
    expect(await one.get('/', PAGE)).toBe(null)
    await two.revalidateTag(['tag'])
    const revalidatedMs = now()
    await vi.waitUntil(() => now() > revalidatedMs + 100)
    await one.set('/', page, { cacheControl: { revalidate: 60 } })
    expect(await two.get('/', PAGE)).toBe(null)
  })

  test('a second read of the key does not make an overtaken render new', async () => {
    const [one, two] = pair(createCacheHandler).map((Handler) => new Handler(build('id')))
    expect(await one.get('/', PAGE)).toBe(null)
    await two.revalidateTag(['tag'])
    const revalidatedMs = now()
    await vi.waitUntil(() => now() > revalidatedMs + 100)
    expect(await one.get('/', PAGE)).toBe(null)
    await one.set('/', page, {})
    expect(await two.get('/', PAGE)).toBe(null)
    await store(one, '/', page, {})
    expect(await two.get('/', PAGE)).toMatchObject({ value: page })
  })

  test('a build whose id cannot be read is reported, and its pages are misses', async () => {
    const onError = vi.fn()
    const Handler = createCacheHandler(on(0, 'unbuilt', { onError }))
    const handler = new Handler({ serverDistDir: join(temporaryFolder(), 'server') })
    await handler.set('/', page, {})
    expect(await handler.get('/', PAGE)).toBe(null)
    expect(onError.mock.calls).toMatchObject([[code('DISK_FAILED')], [code('DISK_FAILED')]])
  })

  test("sharedNode gives the handler's member, and after its close pages are misses", async () => {
    const options = { cluster: randomUUID(), port: 0 }
    const handler = new (createCacheHandler(options))(build('id'))
    await store(handler, '/', page, {})
    await (await sharedNode(options)).close()
    await handler.set('/', page, {})
    expect(await handler.get('/', PAGE)).toBe(null)
  })

  test('a value that no table takes is reported, and ends the older one', async () => {
    const onError = vi.fn()
    const handler = new (createCacheHandler(on(0, 'refused', { onError })))(build('id'))
    await store(handler, '/', page, {})
    await handler.set('/', { ...page, html: () => {} }, {})
    expect(await handler.get('/', PAGE)).toBe(null)
    expect(onError.mock.calls).toMatchObject([[code('INVALID_VALUE')]])
  })
})

describe('when the cache fails', () => {
  /** A real member, each of whose tables' calls first waits for `before`. */
  function behind(before) {
    function delayed(table, name) {
      return async (...args) => {
        await before(name)
        return table[name](...args)
      }
    }
    const intercept = (table) => new Proxy(table, { get: delayed })
    return () => ({ table: (...args) => intercept(cluster.nodes[0].table(...args)) })
  }

  test('a slow cache is a miss, and is left alone until it answers', async () => {
    let frozen: ReturnType<typeof gate> | undefined
    const before = vi.fn(() => frozen?.opened)
    const onError = vi.fn()
    const handler = createUseCacheHandler({ node: behind(before), table: 'slow', failOpen: '200ms', onError })
    await fill(handler, 'k', 'text')
    frozen = gate()
    expect(await read(handler, 'k')).toBe(undefined)
    expect(onError).toHaveBeenLastCalledWith(expect.objectContaining(code('TIMEOUT')))
    before.mockClear()
    expect([await read(handler, 'k'), before.mock.calls]).toEqual([undefined, []])
    await handler.set('late', entry('written'))
    frozen.open()
    await expect
      .poll(async () => [await read(handler, 'k'), await read(handler, 'late')])
      .toEqual(['text', 'written'])
  })

  test('a revalidation that fails holds here at once, and elsewhere when the cluster is back', async () => {
    let down = false
    const node = behind((method) => {
      if (down && method === 'getAndUpdate') throw new CoveyError('UNAVAILABLE', 'no member')
    })
    const [cutOff, other] = [on(0, 'retried', { node }), on(1, 'retried')].map(createUseCacheHandler)
    await fill(cutOff, 'k', 'text', { tags: ['tag'] })
    down = true
    await cutOff.updateTags(['tag'])
    expect([await read(cutOff, 'k'), await read(other, 'k')]).toEqual([undefined, 'text'])
    const failedMs = now()
    await vi.waitUntil(() => now() > failedMs + 100)
    await fill(other, 'page', 'made from the old data', { tags: ['tag'] })
    down = false
    await expect
      .poll(() => Promise.all([read(other, 'k'), read(other, 'page')]))
      .toEqual([undefined, undefined])
  })

  test('both handlers share a revalidation, and a reader goes on if its second write never comes', async () => {
    let writes = Number.NEGATIVE_INFINITY
    const second = gate()
    const node = behind((method) => method === 'getAndUpdate' && ++writes === 2 && second.opened)
    const options = on(0, 'halfway', { node })
    const [pages, data, other] = [
      new (createCacheHandler(options))(),
      createUseCacheHandler(options),
      createUseCacheHandler(on(1, 'halfway')),
    ]
    await fill(data, 'k', 'text', { tags: ['tag'] })
    writes = 0
    const revalidating = Promise.all([data.updateTags(['tag']), pages.revalidateTag('tag')])
    await expect.poll(() => read(other, 'k')).toBe(undefined)
    second.open()
    await revalidating
    expect(writes).toBe(2)
  })

  test('a node that cannot start is tried again', async () => {
    const node = vi
      .fn(() => cluster.nodes[0])
      .mockRejectedValueOnce(new CoveyError('ADDRESS_IN_USE', 'taken'))
    const onError = vi.fn()
    await fill(createUseCacheHandler(on(0, 'restarted', { node, onError })), 'k', 'text')
    expect(onError.mock.calls).toMatchObject([[code('ADDRESS_IN_USE')]])
  })

  test('a wrong option is named', async () => {
    expect(() => createCacheHandler({ failOpen: 0 })).toThrow(/failOpen must be/)
    expect(() => createCacheHandler({ table: '' })).toThrow(CoveyError)
    expect(() => createCacheHandler('next')).toThrow(/options must be an object/)
    expect(() => createCacheHandler(on(0, 't', { port: 0 }))).toThrow(/unknown cache handler option "port"/)
    await expect(createUseCacheHandler({ prot: 0 }).get('k', [])).rejects.toThrow(/did you mean "port"/)
    await expect(createUseCacheHandler({ node: () => ({}) }).get('k', [])).rejects.toThrow(
      /what node returns/,
    )
  })

  test("no call reaches a table in a request's async context", async () => {
    const request = new AsyncLocalStorage()
    const seen = new Set()
    const handler = createUseCacheHandler(
      on(0, 'context', { node: behind(() => seen.add(request.getStore())) }),
    )
    await request.run('a prerender', async () => {
      await fill(handler, 'k', 'text')
      await handler.updateTags(['tag'])
    })
    request.disable()
    expect([...seen]).toEqual([undefined])
  })
})

test('in the edge runtime, a revalidation is refused rather than lost', async () => {
  const handler = new (edge.createCacheHandler())()
  await expect(handler.revalidateTag('tag')).rejects.toThrow(/edge runtime/)
  await expect(edge.createUseCacheHandler().updateTags(['tag'])).rejects.toThrow(/edge runtime/)
})

describe('a bucket of tags', () => {
  const RANKS = ['fresh', 'stale', 'expired']
  const time = fc.integer({ min: 1, max: 1000 })
  const events = (ids) =>
    fc.array(fc.tuple(fc.nat(ids), time, fc.constantFrom(0, 50, Number.POSITIVE_INFINITY)), {
      maxLength: 400,
      size: 'max',
    })
  const bucketOf = (all) => all.map((event) => revalidation(...event)).reduce(merge, { floorMs: 0, rows: [] })

  test.for([3, 500])(
    'is never kinder than a list of all revalidations of %i tags, and stays small',
    (ids) => {
      const property = fc.property(events(ids), time, fc.nat(100), (all, begunMs, laterMs) => {
        const [bucket, nowMs] = [bucketOf(all), 1000 + laterMs]
        expect(bucket.rows.length).toBeLessThanOrEqual(128)
        for (const [id, atMs, graceMs] of all.filter(([, atMs]) => begunMs <= atMs)) {
          const least = nowMs < atMs + graceMs ? 1 : 2
          expect(RANKS.indexOf(judge(bucket, id, begunMs, nowMs))).toBeGreaterThanOrEqual(least)
        }
        expect(judge(bucket, all[0]?.[0], 1001, nowMs)).toBe('fresh')
      })
      fc.assert(property, { numRuns: 30 })
    },
  )

  test('a deadline that has passed does not shorten the next', () => {
    const bucket = bucketOf([
      [1, 100, 50],
      [1, 200, 50],
    ])
    expect([90, 160, 210].map((begunMs) => judge(bucket, 1, begunMs, 220))).toEqual([
      'expired',
      'stale',
      'fresh',
    ])
  })
})
