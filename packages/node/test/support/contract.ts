import { afterAll, expect } from 'vitest'
import { createCache } from '../../src/index.ts'
import { tablesOnThree } from './cluster.ts'

export const HOUR_MS = 3_600_000

/** A lifetime that began at `ms` a moment ago. */
export const within = (ms) => expect.toSatisfy((left) => left <= ms && left > ms - 60_000)

export async function everywhere(tables, read, expected) {
  expect(await Promise.all(tables.map(read))).toEqual(tables.map(() => expected))
}

/** Each kind of table, as a title, an `open` that gives a new one's handle on each member, and its copies. */
export function everyKind() {
  const openTable = tablesOnThree()
  const openOnClients = tablesOnThree({ viaClients: true })
  const near = { maxEntries: 100 }
  const caches = []
  afterAll(() => Promise.all(caches.map((cache) => cache.close())))
  async function openCache(options = {}) {
    const cache = createCache(options)
    caches.push(cache)
    await cache.ready()
    return [cache]
  }
  return [
    ['createCache', openCache, 1],
    ['a table with two replicas', (options = {}) => openTable({ replicas: 2, ...options }), 2],
    ["a table with replicas 'all'", (options = {}) => openTable({ replicas: 'all', ...options }), 3],
    ['a table with near copies', (options = {}) => openTable({ near, ...options }), 2],
    ['a table on clients', (options = {}) => openOnClients(options), 0],
    ['a table on clients with near copies', (options = {}) => openOnClients({ near, ...options }), 0],
  ]
}

/** A callback that the test ends: `started` resolves once it is called, and `finish` gives it its result. */
export function held() {
  let [begin, finish] = []
  const started = new Promise((resolve) => {
    begin = resolve
  })
  const result = new Promise((resolve) => {
    finish = resolve
  })
  const run = () => {
    begin()
    return result
  }
  return { run, started, finish }
}

/** The list fills as events arrive. */
export async function watched(table, options = undefined) {
  const events = []
  const stop = table.watch((event) => events.push(event), options)
  await table.ready()
  return { events, stop }
}
