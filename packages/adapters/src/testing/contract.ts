import assert from 'node:assert/strict'
import { randomInt, randomUUID } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Awaitable, Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { checkStore, flag, ignore } from '../checks.ts'
import type { Store } from '../store.ts'
import { KEYS, samplesFor, type ValueKinds } from './contract-values.ts'

const SHORT_MS = 300
/** For rounding, and for a server's clock. */
const SLACK_MS = 100

export interface StoreContractOptions {
  /** Which values the store must keep. It may refuse the others, and must not change them. Default: `all`. */
  values?: ValueKinds | undefined
  /** Also checks that it takes and refuses the keys and lifetimes that a table does. Default: false. */
  strict?: boolean | undefined
}

type Check = (store: Store, key: string, values: ValueKinds) => Promise<void>

const CHECKS: Readonly<Record<string, Check>> = {
  async 'a miss is undefined'(store, key) {
    assert.equal(await store.get(key), undefined)
  },

  async 'set replaces the value'(store, key) {
    await store.set(key, 1)
    assert.equal(await store.get(key), 1)
    await store.set(key, 2)
    assert.equal(await store.get(key), 2)
  },

  async 'delete removes one key, and says whether it existed'(store, key) {
    await store.set(key, 0)
    await store.set(`${key}:other`, 2)
    assert.equal(await store.delete(key), true)
    assert.equal(await store.get(key), undefined)
    assert.equal(await store.delete(key), false)
    assert.equal(await store.get(`${key}:other`), 2)
  },

  async 'keys that differ are different entries'(store) {
    for (const [index, key] of KEYS.entries()) await store.set(key, index)
    for (const [index, key] of KEYS.entries()) {
      assert.equal(await store.get(key), index, `the key ${JSON.stringify(key.slice(-20))} lost its value`)
    }
    for (const key of KEYS) await store.delete(key)
  },

  async 'values read back as they were written'(store, key, values) {
    for (const value of samplesFor(values).kept) {
      await store.set(key, value)
      assert.deepEqual(await store.get(key), value)
    }
  },

  async 'a value that would change is refused, and the old one stays'(store, key, values) {
    await store.set(key, 1)
    await assert.rejects(async () => store.set(key, undefined), 'undefined means a miss, and must be refused')
    let expected: unknown = 1
    for (const value of samplesFor(values).optional) {
      await attempt(async () => {
        await store.set(key, value)
        expected = value
      })
      assert.deepEqual(await store.get(key), expected)
    }
  },

  async 'changing an object never changes the store'(store, key, values) {
    const value = { list: [1] }
    if (values === 'numbers') return assert.rejects(async () => store.set(key, value))
    await store.set(key, value)
    await attempt(() => value.list.push(2))
    const read = (await store.get(key)) as typeof value
    await attempt(() => read.list.push(3))
    assert.deepEqual(await store.get(key), { list: [1] })
  },

  async 'an entry lasts for its ttl, which set replaces'(store, key) {
    const [text, renewed, kept] = [`${key}:text`, `${key}:renewed`, `${key}:kept`]
    for (const one of [renewed, kept]) await store.set(one, 0, { ttl: SHORT_MS })
    await store.set(renewed, 3, { ttl: '1h' })
    await store.set(kept, 4, { ttl: null })
    await store.set(text, 2, { ttl: `${SHORT_MS}ms` })
    const startMs = performance.now()
    await store.set(key, 1, { ttl: SHORT_MS })
    const early = await store.get(key)
    if (performance.now() - startMs < SHORT_MS - SLACK_MS) assert.equal(early, 1)
    await sleep(SHORT_MS + SLACK_MS)
    assert.equal(await store.delete(text), false, 'an expired entry was still there to delete')
    assert.equal(await store.get(key), undefined, 'an entry outlived its ttl')
    assert.deepEqual([await store.get(renewed), await store.get(kept)], [3, 4])
  },

  async 'a bad ttl is refused, and the old value stays'(store, key) {
    await store.set(key, 1)
    for (const ttl of [0, -1, Number.NaN, 'soon'])
      await assert.rejects(async () => store.set(key, 2, { ttl }))
    assert.equal(await store.get(key), 1)
  },

  async 'ttl, if the store has it, gives the milliseconds left'(store, key) {
    if (!store.ttl) return
    assert.equal(await store.ttl(key), undefined)
    await store.set(key, 1, { ttl: null })
    assert.equal(await store.ttl(key), null)
    await store.set(key, 1, { ttl: '1h' })
    const leftMs = Number(await store.ttl(key))
    assert.ok(leftMs > 3_500_000 && leftMs <= 3_600_000 + SLACK_MS, `${leftMs} ms are left of an hour`)
  },

  async 'concurrent writes leave one whole value'(store, key) {
    const numbers = Array.from({ length: 20 }, (_, index) => index)
    await Promise.all(numbers.flatMap((n) => [store.set(key, n), store.set(`${key}:${n}`, n)]))
    assert.deepEqual(await Promise.all(numbers.map((n) => store.get(`${key}:${n}`))), numbers)
    assert.ok(numbers.includes((await store.get(key)) as number))
  },
}

/** A strategy gives its stores only text as keys, so a store of your own may do without these. */
const STRICT_CHECKS: Readonly<Record<string, Check>> = {
  async 'an integer key is its decimal text'(store: Store<unknown, Key>) {
    const id = randomInt(2 ** 47)
    await store.set(id, 1, { ttl: '1h' })
    assert.deepEqual([await store.get(String(id)), await store.get(BigInt(id))], [1, 1])
    if (store.ttl) assert.equal(typeof (await store.ttl(id)), 'number')
    await store.set(String(id), 2)
    assert.equal(await store.get(id), 2)
    assert.equal(await store.delete(id), true)
    assert.equal(await store.get(String(id)), undefined)
  },

  async 'a key that a table refuses is refused'(store) {
    for (const key of [undefined, null, {}, ['a'], true, 1.5, 2 ** 53, 'k'.repeat(4097)] as string[]) {
      await assert.rejects(async () => store.get(key))
      await assert.rejects(async () => store.set(key, 1))
      await assert.rejects(async () => store.delete(key))
      if (store.ttl) await assert.rejects(async () => store.ttl?.(key))
    }
  },

  async 'a ttl may be Infinity, or a duration in words'(store, key) {
    await store.set(key, 1, { ttl: '1 hour' })
    if (store.ttl) assert.ok(Number(await store.ttl(key)) > 3_500_000)
    await store.set(key, 2, { ttl: Number.POSITIVE_INFINITY })
    assert.equal(await store.get(key), 2)
    if (store.ttl) assert.equal(await store.ttl(key), null)
  },
}

const parse = check.optionsParser('storeContract', {
  values: check.withDefault(check.oneOf('all', 'json', 'numbers'), 'all'),
  strict: check.withDefault(flag, false),
})

/**
 * Registers the tests that every store must pass, through any runner's `test(name, fn)`. Each opens a store,
 * and closes it if it can be closed.
 */
export function storeContract(
  test: (name: string, run: () => Promise<void>) => unknown,
  open: () => Awaitable<Store>,
  options?: StoreContractOptions,
): void {
  check.callable(test, 'test')
  check.callable(open, 'the function that opens a store')
  const { values, strict } = parse(options)
  for (const [name, check] of Object.entries({ ...CHECKS, ...(strict && STRICT_CHECKS) })) {
    test(name, async () => {
      const store = checkStore(await open(), 'the store')
      try {
        await check(store, randomUUID(), values)
      } finally {
        await store.close?.()
      }
    })
  }
}

async function attempt(action: () => unknown): Promise<void> {
  await (async () => action())().catch(ignore)
}
