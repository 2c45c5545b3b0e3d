import { promisify } from 'node:util'
import cookie from '@fastify/cookie'
import rateLimit from '@fastify/rate-limit'
import session from '@fastify/session'
import Fastify from 'fastify'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cleanUp } from '../../cli/test/support/processes.ts'
import { rateLimitStore, sessionStore } from '../src/fastify.ts'
import { memoryStore } from '../src/stores.ts'
import { flood, startApps } from './support/apps.ts'
import { code } from './support/stores.ts'

afterAll(cleanUp)

describe('three app processes', () => {
  let apps = []
  const get = (app, path, cookie = '') => fetch(app.url + path, { headers: { cookie } })
  const login = async (app, user, cookie = '') =>
    (await get(app, `/login/${user}`, cookie)).headers.get('set-cookie').split(';')[0]
  const whoIs = (cookie) => Promise.all(apps.map(async (app) => (await get(app, '/me', cookie)).text()))

  beforeAll(async () => {
    apps = await startApps('fastify-app.mjs')
  })

  test('a login is valid on all, and so is a logout', async () => {
    const [ada, bob] = [await login(apps[0], 'ada'), await login(apps[1], 'bob')]
    expect(await whoIs(ada)).toEqual(['ada', 'ada', 'ada'])
    await get(apps[2], '/logout', ada)
    expect(await whoIs(ada)).toEqual(['nobody', 'nobody', 'nobody'])
    expect(await whoIs(bob)).toEqual(['bob', 'bob', 'bob'])
  })

  test("a session that is regenerated with all its fields is new, and the old one's id is void", async () => {
    const ada = await login(apps[0], 'ada')
    const bob = await login(apps[1], 'bob', ada)
    expect([await whoIs(bob), await whoIs(ada)]).toEqual([Array(3).fill('bob'), Array(3).fill('nobody')])
    expect(Object.keys(await (await get(apps[2], '/session', bob)).json())).toEqual(['cookie', 'user'])
  })

  test.for(['read', 'change', 'save', 'reload'])(
    'a %s that ends after a logout does not bring the session back',
    async (ending) => {
      const cookie = await login(apps[0], 'ada')
      const slow = get(apps[1], `/slow/${ending}`, cookie)
      await expect.poll(async () => (await get(apps[1], '/holding')).json()).toBe(true)
      await get(apps[2], '/logout', cookie)
      await get(apps[1], '/release')
      expect(await (await slow).text()).toBe('done')
      expect(await whoIs(cookie)).toEqual(['nobody', 'nobody', 'nobody'])
    },
  )

  test('a limit of 100 lets exactly 100 through, and a route with its own counts apart', async () => {
    const { statuses, refused } = await flood(apps, '/limited', 240)
    expect(statuses).toEqual({ 200: 100, 429: 140 })
    expect(Number(refused.headers.get('retry-after'))).toSatisfy((seconds) => seconds > 500 && seconds <= 600)
    expect((await flood(apps, '/strict', 12)).statuses).toEqual({ 200: 5, 429: 7 })
  })
})

describe('sessions', () => {
  async function site(store, cookieOptions) {
    const app = Fastify().register(cookie)
    await app.register(session, {
      store,
      secret: 's'.repeat(32),
      cookie: { secure: false, ...cookieOptions },
    })
    app.get('/', async (request) => request.session.sessionId)
    app.get('/remember', async (request) => {
      request.session.options({ maxAge: 6_000_000 })
      return 'ok'
    })
    app.get('/revoked', async (request) => {
      await request.session.save()
      await promisify(store.destroy)(request.session.sessionId)
      return request.session.sessionId
    })
    app.get('/reloaded', async (request) => {
      await promisify(store.destroy)(request.session.sessionId)
      await request.session.reload()
      request.session.visits = 1
      return 'ok'
    })
    return app
  }

  test('a session lives as long as its cookie, which each request renews', async () => {
    await using table = memoryStore()
    const app = await site(sessionStore(table), { maxAge: 600_000 })
    const { body: id, cookies } = await app.inject('/')
    const headers = { cookie: `sessionId=${encodeURIComponent(cookies[0].value)}` }
    await table.expire(`session:${id}`, 100_000)
    expect((await app.inject({ url: '/', headers })).body).toBe(id)
    expect(await table.ttl(`session:${id}`)).toSatisfy((ms) => ms > 500_000 && ms <= 600_000)
    await app.inject({ url: '/remember', headers })
    expect(await table.ttl(`session:${id}`)).toBeGreaterThan(5_000_000)
    expect(Object.keys(JSON.parse(await table.get(`session:${id}`)))).toEqual(['cookie'])
  })

  test('one whose cookie has no expiry lives for ttl, under its name', async () => {
    await using table = memoryStore()
    const { body: id } = await (await site(sessionStore(table, { name: 'shop', ttl: '1h' }))).inject('/')
    expect(await table.ttl(`shop:${id}`)).toSatisfy((ms) => ms > 3_500_000 && ms <= 3_600_000)
  })

  test('a new session that is destroyed between two saves stays so', async () => {
    await using table = memoryStore()
    expect((await (await site(sessionStore(table))).inject('/revoked')).statusCode).toBe(200)
    expect(await table.size()).toBe(0)
  })

  test('a reload after a logout does not bring the id back, and a new session may reload', async () => {
    await using table = memoryStore()
    const { cookies } = await (await site(sessionStore(table))).inject('/')
    const headers = { cookie: `sessionId=${encodeURIComponent(cookies[0].value)}` }
    const app = await site(sessionStore(table))
    expect((await app.inject({ url: '/reloaded', headers })).body).toBe('ok')
    expect(await table.size()).toBe(0)
    await app.inject('/reloaded')
    expect(await table.size()).toBe(1)
  })

  test('failures reach the callback, and wrong arguments are named', async () => {
    await using table = memoryStore()
    const { get, set } = sessionStore(table)
    await expect(promisify(get)({})).rejects.toMatchObject(code('INVALID_KEY'))
    await expect(promisify(set)('id', { cookie: { expires: new Date(Number.NaN) } })).rejects.toThrow(
      /maxAge/,
    )
    expect(() => sessionStore(session, table)).toThrow(/must be a Covey table/)
    expect(() => rateLimitStore(table, { nmae: 'a' })).toThrow(/did you mean "name"/)
  })
})

describe('the limiter', () => {
  /** Gives the responses of the plug-in's own store, and of ours. */
  async function withBothStores(settings, use) {
    await using table = memoryStore()
    const results = []
    for (const store of [undefined, rateLimitStore(table)]) {
      const app = Fastify()
      await app.register(rateLimit, { store, max: 2, timeWindow: '1 hour', ...settings })
      app.get('/', async () => 'ok')
      results.push(await use(app))
    }
    expect(results[1]).toEqual(results[0])
    return results[1]
  }

  /** Each is the status, and the hours that the window has left. */
  async function visit(app, ...urls) {
    const seen = []
    for (const url of urls) {
      const { statusCode, headers } = await app.inject(url)
      seen.push(`${statusCode} ${Math.round(headers['x-ratelimit-reset'] / 3600)}`)
    }
    return seen
  }

  test.for([
    [{}, ['200 1', '200 1', '429 1', '429 1', '429 1']],
    [{ ban: 1 }, ['200 1', '200 1', '429 1', '403 1', '403 1']],
    [{ exponentialBackoff: true }, ['200 1', '200 1', '429 1', '429 2', '429 4']],
    [{ timeWindow: 0 }, Array(5).fill('200 0')],
    [{ keyGenerator: () => 'k'.repeat(9000) }, ['200 1', '200 1', '429 1', '429 1', '429 1']],
    [{ keyGenerator: () => undefined }, ['200 1', '200 1', '429 1', '429 1', '429 1']],
  ])("with %o, it answers as the plug-in's own store does", async ([settings, expected]) => {
    expect(await withBothStores(settings, (app) => visit(app, ...Array(5).fill('/')))).toEqual(expected)
  })

  test('limiters whose max or timeWindow are different functions count apart', async () => {
    const seen = await withBothStores({ global: false }, (app) => {
      const limits = [
        { max: () => 1 },
        { max: () => 2 },
        { timeWindow: () => 3_600_000 },
        { timeWindow: () => 7_200_000 },
      ]
      for (const [index, limit] of limits.entries())
        app.get(`/${index}`, { preHandler: app.rateLimit(limit) }, async () => 'ok')
      return visit(app, '/1', '/1', '/0', '/0', '/2', '/2', '/3')
    })
    expect(seen).toEqual(['200 1', '200 1', '200 1', '429 1', '200 1', '200 1', '200 2'])
  })

  test('a backoff may outgrow any lifetime', async () => {
    const last = async (app) => (await visit(app, ...Array(60).fill('/'))).at(-1)
    expect(await withBothStores({ exponentialBackoff: true }, last)).toMatch(/^429 \d{10}$/)
  })

  test('read counts nothing, and a refund stops at zero', async () => {
    const remaining = await withBothStores({ global: false }, async (app) => {
      const [limiter, other] = [app.createRateLimit({ max: 3 }), app.createRateLimit({ max: 4 })]
      const [read, refund] = [{ increment: false }, { refund: true }]
      app.get('/steps', async (request) => {
        const seen = []
        await other(request)
        for (const step of [read, refund, {}, read, {}, refund, refund, refund, {}])
          seen.push((await limiter(request, step)).remaining)
        return seen
      })
      return (await app.inject('/steps')).json()
    })
    expect(remaining).toEqual([3, 3, 2, 2, 1, 2, 3, 3, 2])
  })

  test('continueExceeding restarts the window at each refusal, and a window ends', async () => {
    await using table = memoryStore()
    const app = Fastify()
    await app.register(rateLimit, { store: rateLimitStore(table), max: 1, timeWindow: '1 hour' })
    app.get('/', { config: { rateLimit: { continueExceeding: true } } }, async () => 'ok')
    const key = 'rate-limit:route:GET:/:127.0.0.1'
    await app.inject('/')
    expect(await table.expire(key, '1m')).toBe(true)
    expect(await visit(app, '/')).toEqual(['429 1'])
    expect(await table.ttl(key)).toBeGreaterThan(3_500_000)
    await table.expire(key, 1)
    await expect.poll(() => table.has(key)).toBe(false)
    expect(await visit(app, '/')).toEqual(['200 1'])
  })

  test('routes count apart unless they are of one group, and a failure follows skipOnError', async () => {
    const table = memoryStore()
    const app = Fastify()
    await app.register(rateLimit, { store: rateLimitStore(table), max: 1, timeWindow: '1 hour' })
    const routes = { a: {}, b: { skipOnError: true }, c: { groupId: 'otp' }, d: { groupId: 'otp' } }
    for (const [name, rateLimit] of Object.entries(routes))
      app.get(`/${name}`, { config: { rateLimit } }, async () => 'ok')
    expect(await visit(app, '/a', '/b', '/c', '/d')).toEqual(['200 1', '200 1', '200 1', '429 1'])
    await table.close()
    expect([(await app.inject('/a')).statusCode, (await app.inject('/b')).statusCode]).toEqual([500, 200])
  })
})
