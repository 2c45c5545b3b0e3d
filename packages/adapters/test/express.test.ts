import { once } from 'node:events'
import { promisify } from 'node:util'
import express from 'express'
import session from 'express-session'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cleanUp } from '../../cli/test/support/processes.ts'
import { rateLimitStore, sessionStore } from '../src/express.ts'
import { memoryStore } from '../src/stores.ts'
import { createTestCluster } from '../src/testing.ts'
import { startApps } from './support/apps.ts'
import { code } from './support/stores.ts'

afterAll(cleanUp)

describe('three app processes', () => {
  const apps = []
  const get = (app, path, cookie = '') => fetch(app.url + path, { headers: { cookie } })
  const login = async (app, user) =>
    (await get(app, `/login/${user}`)).headers.get('set-cookie').split(';')[0]
  const whoIs = (cookie) => Promise.all(apps.map(async (app) => (await get(app, '/me', cookie)).text()))

  beforeAll(async () => {
    apps.push(...(await startApps('express-app.mjs')))
  })

  test('a login is valid on all, and so is a logout', async () => {
    const [ada, bob] = [await login(apps[0], 'ada'), await login(apps[1], 'bob')]
    expect(await whoIs(ada)).toEqual(['ada', 'ada', 'ada'])
    await get(apps[2], '/logout', ada)
    expect(await whoIs(ada)).toEqual(['nobody', 'nobody', 'nobody'])
    expect(await whoIs(bob)).toEqual(['bob', 'bob', 'bob'])
  })

  test.for(['touch', 'save'])(
    'a %s that ends after a logout does not bring the session back',
    async (ending) => {
      const cookie = await login(apps[0], 'ada')
      const slow = await get(apps[1], `/slow/${ending}`, cookie)
      await get(apps[2], '/logout', cookie)
      await get(apps[1], '/release')
      expect(await slow.text()).toBe('done')
      expect(await whoIs(cookie)).toEqual(['nobody', 'nobody', 'nobody'])
    },
  )

  test('a limit of 100 lets exactly 100 through', async () => {
    const responses = await Promise.all(Array.from({ length: 240 }, (_, n) => get(apps[n % 3], '/limited')))
    const count = (status) => responses.filter((response) => response.status === status).length
    expect([count(200), count(429)]).toEqual([100, 140])
    const refused = responses.find(({ status }) => status === 429)
    expect(Number(refused.headers.get('retry-after'))).toSatisfy((seconds) => seconds > 500 && seconds <= 600)
  })

  test('a second limiter counts by itself, and takes back what it is told to skip', async () => {
    const status = async (n, wanted) => (await get(apps[n], `/failures/${wanted}`)).status
    for (const n of [0, 1, 2, 0]) {
      expect(await status(n, 200)).toBe(200)
      await expect.poll(async () => (await get(apps[0], '/failure-count')).json()).toBe(0)
    }
    expect([await status(0, 401), await status(1, 401), await status(2, 401)]).toEqual([401, 401, 429])
  })

  test("the libraries' own checks have no complaint", () => {
    expect(apps.map(({ output }) => output.stderr)).toEqual(['', '', ''])
  })
})

describe.for(['MemoryStore', 'Covey'])('a rolling session in %s', (kind) => {
  /** Only `Date` is faked. The entry's clock is not, so it lasts however slow the machine is. */
  async function login() {
    const table = memoryStore()
    const store = kind === 'Covey' ? sessionStore(session, table) : new session.MemoryStore()
    const cookie = { maxAge: 150_000 }
    const app = express().use(
      session({ store, cookie, secret: 's', rolling: true, resave: false, saveUninitialized: false }),
    )
    const answer = ({ session }, response) =>
      response.json({ user: session.user, leftMs: session.cookie.maxAge })
    app.get('/login', (request, response) =>
      answer(request, response, Object.assign(request.session, { user: 'ada' })),
    )
    app.get('/me', answer)
    app.get('/save', (request, response) => request.session.save(() => answer(request, response)))
    app.get('/remember', (request, response) => {
      request.session.cookie.maxAge = 6_000_000
      answer(request, response)
    })
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(async () => {
      vi.useRealTimers()
      server.close()
      await table.close()
    })
    const url = `http://127.0.0.1:${server.address().port}`
    const response = await fetch(`${url}/login`)
    await response.text()
    const headers = { cookie: response.headers.get('set-cookie').split(';')[0] }
    return async (path) => (await fetch(url + path, { headers })).json()
  }

  test('outlasts its first expiry by reads, and a save then keeps it', async () => {
    const get = await login()
    for (let reads = 0; reads < 4; reads++) {
      vi.setSystemTime(Date.now() + 50_000)
      expect((await get('/me')).user).toBe('ada')
    }
    expect(await get('/save')).toEqual({ user: 'ada', leftMs: expect.toSatisfy((ms) => ms > 100_000) })
    expect((await get('/me')).user).toBe('ada')
  })

  test('keeps a new maxAge, though nothing else in it changed', async () => {
    const get = await login()
    for (const path of ['/remember', '/me']) await get(path)
    expect(await get('/me')).toEqual({ user: 'ada', leftMs: expect.toSatisfy((ms) => ms > 5_000_000) })
  })
})

describe('the stores by themselves', async () => {
  const cluster = await createTestCluster(3)
  afterAll(() => cluster.close())
  const inMs = (ms) => ({ cookie: { expires: new Date(Date.now() + ms) }, user: 'ada' })

  function sessions(table, options = undefined, member = 0) {
    const store = sessionStore(session, cluster.nodes[member].table(table), options)
    return (method, ...args) => promisify(store[method]).apply(store, args)
  }

  test('a session lives as long as its cookie, or else for ttl', async () => {
    const call = sessions('lifetimes', { ttl: '1h' })
    const left = (id) => cluster.nodes[1].table('lifetimes').ttl(`session:${id}`)
    await call('set', 'dated', inMs(60_000))
    await call('set', 'undated', { cookie: { expires: null } })
    expect(await left('dated')).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
    expect(await left('undated')).toSatisfy((ms) => ms > 3_500_000 && ms <= 3_600_000)
    await call('touch', 'dated', inMs(600_000))
    expect(await left('dated')).toBeGreaterThan(500_000)

    const loaded = Object.assign(await call('load', 'dated'), { user: 'bob' })
    loaded.cookie.maxAge = 6_000_000
    await call('set', 'dated', loaded)
    expect([(await call('get', 'dated')).user, (await left('dated')) > 5_000_000]).toEqual(['bob', true])
    await call('set', 'dated', inMs(-1))
    expect(await call('get', 'dated')).toBe(null)
  })

  test("a slow request's save keeps the expiry that other requests have given since", async () => {
    const call = sessions('slow')
    await call('set', 'id', inMs(60_000))
    const loaded = await call('load', 'id')
    await call('touch', 'id', inMs(600_000))
    await call('set', 'id', loaded)
    const [listed] = await call('all')
    expect(new Date(listed.cookie.expires) - Date.now()).toBeGreaterThan(500_000)
  })

  test('neither a second save of a new session nor a touch with a new cookie undoes a destroy', async () => {
    const call = sessions('revoked')
    const fresh = new session.Session({ sessionID: 'id' }, inMs(60_000))
    await call('set', 'id', fresh)
    const loaded = await call('load', 'id')
    await call('destroy', 'id')
    loaded.cookie.maxAge = 6_000_000
    await call('touch', 'id', loaded)
    await call('set', 'id', fresh)
    expect(await call('length')).toBe(0)
  })

  test('a limiter counts a key of any length, and refuses one that clients would share by mistake', async () => {
    const store = rateLimitStore(cluster.nodes[0].table('keys'))
    store.init({ windowMs: 60_000 })
    const hits = []
    for (const key of ['k'.repeat(9000), 'k'.repeat(9001), 'k'.repeat(9000), undefined, undefined])
      hits.push((await store.increment(key)).totalHits)
    expect(hits).toEqual([1, 1, 2, 1, 2])
    await expect(store.increment({ id: 1 })).rejects.toMatchObject(code('INVALID_KEY'))
    store.init({ windowMs: 0 })
    await expect(store.increment('ip')).rejects.toThrow(/windowMs must be more than zero/)
  })

  test('a destroy wins against a touch and a save at the same moment on other members', async () => {
    const calls = [0, 1, 2].map((member) => sessions('races', undefined, member))
    const race = async (_, n) => {
      const [id, a, b, c] = [`s${n}`, calls[n % 3], calls[(n + 1) % 3], calls[(n + 2) % 3]]
      await a('set', id, inMs(60_000))
      const loaded = await b('load', id)
      await Promise.all([b('set', id, loaded), c('touch', id, loaded), a('destroy', id)])
    }
    await Promise.all(Array.from({ length: 150 }, race))
    expect(await calls[0]('length')).toBe(0)
  })

  test('a logout in a split outlasts later touches on the other side', async () => {
    const [inside, , apart] = [0, 1, 2].map((member) => sessions('split', undefined, member))
    await cluster.nodes[0].table('split', { heal: 'merge', replicas: 'all' }).ready()
    for (const id of ['x', 'y', 'kept']) await inside('set', id, inMs(600_000))
    await cluster.split([cluster.nodes[2]])
    await Promise.all([inside('destroy', 'x'), apart('destroy', 'y')])
    for (const id of ['x', 'y', 'kept'])
      for (const call of [inside, apart]) await call('touch', id, inMs(900_000))
    await cluster.heal()
    expect((await apart('all')).map(({ id }) => id)).toEqual(['kept'])
  })

  test('all, length and clear cover one name alone', async () => {
    const [ours, theirs] = [sessions('listed', { name: 'a' }), sessions('listed', { name: 'a:b' })]
    await ours('set', 'one', { user: 'ada' })
    await theirs('set', 'two', { user: 'bob' })
    expect([await ours('all'), await ours('length')]).toEqual([[{ id: 'one', user: 'ada' }], 1])
    await ours('clear')
    expect([await ours('length'), await theirs('length')]).toEqual([0, 1])
  })

  test('failures reach the callback, and wrong arguments are named', async () => {
    await expect(sessions('failing')('get', 'k'.repeat(5000))).rejects.toMatchObject(code('TOO_LARGE'))
    expect(() => sessionStore(cluster.nodes[0].table('t'))).toThrow(/must be express-session/)
    expect(() => rateLimitStore(cluster.nodes[0])).toThrow(/must be a Covey table/)
  })

  test('a window ends, and a late decrement gives no credit', async () => {
    const store = rateLimitStore(cluster.nodes[0].table('windows'))
    store.init({ windowMs: 50 })
    await store.increment('ip')
    await expect.poll(() => store.get('ip')).toBe(undefined)
    await store.decrement('ip')
    store.init({ windowMs: 60_000 })
    expect((await store.increment('ip')).totalHits).toBe(1)
    await store.increment('other')
    await store.resetKey('ip')
    expect([await store.get('ip'), (await store.get('other')).totalHits]).toEqual([undefined, 1])
    await store.resetAll()
    expect(await store.get('other')).toBe(undefined)
  })
})
