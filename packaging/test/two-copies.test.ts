import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../packages/cli/test/support/processes.ts'

const require = createRequire(import.meta.url)
const load = (folder) =>
  Object.assign(
    {},
    ...['index', 'stores', 'testing', 'express'].map((name) => require(join(folder, `${name}.cjs`))),
  )

let folder: string
let one: ReturnType<typeof load>
let other: ReturnType<typeof load>

beforeAll(() => {
  // Below node_modules, the copy finds its dependencies.
  folder = mkdtempSync(join(ROOT, 'node_modules', '.covey-copy-'))
  cpSync(join(ROOT, 'dist'), folder, { recursive: true })
  one = load(join(ROOT, 'dist'))
  other = load(folder)
})

afterAll(() => rmSync(folder, { recursive: true }))

function closedLater(closable) {
  onTestFinished(() => closable.close())
  return closable
}

describe('two copies of Covey in one process', () => {
  test("know each other's errors", async () => {
    expect(other.CoveyError).not.toBe(one.CoveyError)
    const error = await closedLater(one.createCache())
      .get({})
      .catch((thrown) => thrown)
    expect([error instanceof one.CoveyError, error instanceof other.CoveyError]).toEqual([true, true])
    const lookalikes = [
      null,
      'text',
      new Error(),
      { ...error },
      one.skip(),
      new Proxy({}, { get: () => true }),
    ]
    expect(lookalikes.filter((value) => value instanceof other.CoveyError)).toEqual([])
  })

  test('still tell a subclass of CoveyError from its parent', () => {
    class Mine extends one.CoveyError {}
    class Yours extends one.CoveyError {}
    const classesOf = (error) => [Mine, Yours, other.CoveyError].map((type) => error instanceof type)
    expect(classesOf(new Mine('TIMEOUT', ''))).toEqual([true, false, true])
    expect(classesOf(new one.CoveyError('TIMEOUT', ''))).toEqual([false, false, true])
  })

  test.each([
    ['a cache', () => one.createCache()],
    ['a defined cache', () => one.defineCache({ store: one.frozenStore() })],
    ["a defined cache on the other's table", () => one.defineCache({ store: other.createCache() })],
  ])("take each other's skip and withOptions in %s", async (_, open) => {
    const cache = closedLater(open())
    expect(await cache.fetch('kept', () => other.withOptions(1, { ttl: '1h' }))).toBe(1)
    expect(await cache.ttl('kept')).toBeGreaterThan(3_000_000)
    expect(await cache.fetch('skipped', () => other.skip(2))).toBe(2)
    expect(await cache.get('skipped')).toBeUndefined()
  })

  test("take each other's tables in adapters", async () => {
    const table = closedLater(one.createCache())
    await other.layered([other.frozenStore(), table]).set('k', 1)
    expect(await table.get('k')).toBe(1)
    const limiter = other.rateLimitStore(table)
    limiter.init({ windowMs: 60_000 })
    expect(await limiter.increment('caller')).toMatchObject({ totalHits: 1 })
  })

  test('share the sandbox of a test', async () => {
    const cache = closedLater(
      other.defineCache({ store: () => expect.unreachable('the real store was opened') }),
    )
    await one.withSandbox(async () => {
      await cache.set('k', 1)
      expect(await cache.get('k')).toBe(1)
      expect(other.sandboxHeaders()).toEqual(one.sandboxHeaders())
    })
    expect(await one.withSandbox(() => cache.get('k'))).toBeUndefined()
  })

  test('form one cluster', async () => {
    const options = { port: 0, cluster: crypto.randomUUID() }
    const a = closedLater(await one.createNode(options))
    const b = closedLater(await other.createNode({ ...options, seeds: [a.address] }))
    await a.table('t').set('k', new Date(5))
    expect(await b.table('t').get('k')).toEqual(new Date(5))
  })
})
