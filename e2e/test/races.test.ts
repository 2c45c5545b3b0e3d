import { afterAll, describe, expect, test } from 'vitest'
import { Cluster } from '../src/index.ts'
import { keysOf } from './support/entries.ts'
import { startWithRedisPort } from './support/redis-port.ts'

/** The one that the Redis port serves. */
const TABLE = 'default'
const ROUNDS = 6
const KEYS_PER_ROUND = 50
const HOUR_MS = 3_600_000

const cluster = new Cluster({ entry: new URL('../src/child/member.ts', import.meta.url) })
const [a, b] = await cluster.start(2)
const [portOfC, portOfD] = [await startWithRedisPort('c', a), await startWithRedisPort('d', a)]
const client = (await cluster.standby()).remote
await a.settled()
await client.connect({ seeds: [a.address] })

afterAll(() => Promise.all([cluster.stop(), portOfC.stop(), portOfD.stop()]))

// A model takes an entry, or nothing, to what its caller is told and the entry that is left.
const OLD = { value: 10, expires: true, tagged: true }
const lasting = (value) => ({ value, expires: false, tagged: false })
const changed = (entry, value) => ({ ...(entry ?? lasting(value)), value })
const sets = (told) => () => [told, lasting(500)]
const deletes = (tell) => (entry) => [tell(entry !== undefined), undefined]
const ifPresent = (tell, change) => (entry) => [tell(entry !== undefined), entry && change(entry)]
const takes = (entry) => [entry?.value, undefined]
const makes = (make) => (entry) => [make(entry?.value), changed(entry, make(entry?.value))]
const adds = (tell) => (entry) => [tell(entry === undefined), entry ?? lasting(7)]
const expiring = (expires) => (entry) => ({ ...entry, expires })
const ok = (done) => (done ? 'OK' : undefined)
const plusOne = (value = 0) => value + 1

const [viaA, viaB, viaClient] = [a, b, client].map(
  (caller) =>
    (...call) =>
    (keys) =>
      caller.onEach(TABLE, keys, ...call),
)
const [viaC, viaD] = [portOfC, portOfD].map(
  (port) =>
    (...command) =>
    (keys) =>
      port.onEach(keys, ...command),
)
const onTable = (call) => (keys) => call().then(() => keys.map(() => undefined))

const PLAIN_WRITES = [
  ["a member's set", viaA('set', 500), sets(undefined)],
  ["a member's delete", viaA('delete'), deletes(Boolean)],
  ["a client's set", viaClient('set', 500), sets(undefined)],
  ["a client's delete", viaClient('delete'), deletes(Boolean)],
  ['SET', viaC('SET', 500), sets('OK')],
  ['DEL', viaC('DEL'), deletes(Number)],
]

const AT_THE_OWNER = [
  ['touch', viaB('touch'), ifPresent(Boolean, (entry) => entry)],
  ['update', viaB('update', 7), ifPresent(Boolean, (entry) => changed(entry, 7))],
  ['add', viaB('add', 7), adds(Boolean)],
  ['take', viaB('take'), takes],
  ['incr', viaB('incr'), makes(plusOne)],
  ['getAndUpdate', viaB('getAndUpdate'), makes((value = 0) => value * 2)],
  ['invoke', viaB('invoke'), takes],
  ['expire', viaB('expire', HOUR_MS), ifPresent(Boolean, expiring(true))],
  ['expire at once', viaB('expire', 0), deletes(Boolean)],
  ['persist', viaB('persist'), ifPresent(Boolean, expiring(false))],
  ['refresh', viaB('refresh'), ifPresent(Boolean, (entry) => entry)],
  // A load that a write comes into is not stored.
  [
    'fetch',
    viaB('fetch'),
    (entry) => [entry?.value ?? 7, entry ?? lasting(7)],
    (entry) => [entry?.value ?? 7, entry],
  ],
  ['clear', onTable(() => b.clear(TABLE)), () => [undefined, undefined]],
  [
    'invalidateTags',
    onTable(() => b.invalidateTags(TABLE, ['old'])),
    (entry) => [undefined, entry?.tagged ? undefined : entry],
  ],
  ['SETNX', viaD('SETNX', 7), adds(Number)],
  ['SET XX KEEPTTL', viaD('SET', 7, 'XX', 'KEEPTTL'), ifPresent(ok, (entry) => changed(entry, 7))],
  ['GETSET', viaD('GETSET', 7), (entry) => [entry?.value, lasting(7)]],
  ['GETDEL', viaD('GETDEL'), takes],
  ['GETEX', viaD('GETEX', 'PX', HOUR_MS), (entry) => [entry?.value, entry && expiring(true)(entry)]],
  ['PERSIST', viaD('PERSIST'), (entry) => [Number(entry?.expires === true), entry && expiring(false)(entry)]],
  [
    'APPEND',
    viaD('APPEND', 7),
    (entry) => [`${entry?.value ?? ''}7`.length, changed(entry, `${entry?.value ?? ''}7`)],
  ],
  ['INCR', viaD('INCR'), makes(plusOne)],
  ['INCRBYFLOAT', viaD('INCRBYFLOAT', 1), makes(plusOne)],
]

const describeRace = (write, operation, value, expires) =>
  `told ${write} and ${operation}, left ${value}${expires ? ' to expire' : ''}`

function legalOutcomes(before, write, operation, ...alsoFirst) {
  const outcome = (told, toldOther, left) => describeRace(told, toldOther, left?.value, left?.expires)
  const [told, written] = write(before)
  const operationFirst = [operation, ...alsoFirst].map((model) => {
    const [toldOther, between] = model(before)
    const [toldLater, left] = write(between)
    return outcome(toldLater, toldOther, left)
  })
  return [outcome(told, ...operation(written)), ...operationFirst]
}

let races = 0

describe.for(PLAIN_WRITES)('%s', ([, write, writeModel]) => {
  test.for(AT_THE_OWNER)('and a racing %s fit one order', async ([, operate, ...models]) => {
    const illegal = []
    for (let round = 0; round < ROUNDS; round++) {
      const keys = keysOf(`race${races++}`, KEYS_PER_ROUND)
      const present = keys.filter((_, index) => index % 3 > 0)
      await a.onEach(TABLE, present, 'set', OLD.value, { ttl: HOUR_MS, tags: ['old'] })
      const [told, toldOther] =
        round % 2
          ? await Promise.all([write(keys), operate(keys)])
          : (await Promise.all([operate(keys), write(keys)])).reverse()

      const readers = [viaA('get'), viaB('get'), viaC('GET'), viaD('GET')]
      const [ttls, ...copies] = await Promise.all([viaB('ttl'), ...readers].map((read) => read(keys)))
      for (const [index, key] of keys.entries()) {
        const legal = legalOutcomes(present.includes(key) ? OLD : undefined, writeModel, ...models)
        const left = [...new Set(copies.map((values) => String(values[index])))].join(' or ')
        const outcome = describeRace(told[index], toldOther[index], left, ttls[index] > 0)
        if (!legal.includes(outcome)) illegal.push(`${key}: ${outcome}`)
      }
    }
    expect(illegal).toEqual([])
  })
})
