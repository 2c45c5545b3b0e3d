import { expect, test } from 'vitest'
import { wasInVain } from '../src/checker/model.ts'
import { checkOrder } from '../src/checker/order.ts'

const table = { name: 't', replicas: 2, heal: 'fresh' }
const [OLD, NEW, OTHER] = ['10000', '20000', '30000']

const set = (text) => ({ kind: 'set', effect: { type: 'write', text, tells: 'nothing' } })
const writeIf = (only, text, result) => ({
  kind: 'set',
  effect: { type: 'write', text, tells: 'whether', only },
  result,
})
const remove = (result) => ({ kind: 'delete', effect: { type: 'remove', tells: 'whether' }, result })
const take = (result) => ({
  kind: 'expire',
  effect: { type: 'remove', tells: 'previous', ifFound: true },
  result,
})
const touch = (result) => ({ kind: 'upkeep', effect: { type: 'touch' }, result })
const incr = (result) => ({ kind: 'amend', effect: { type: 'increment' }, result })
const get = (value) => ({ kind: 'get', effect: { type: 'read' }, value })
const failed = (op) => ({ ...op, acknowledged: false, error: 'TIMEOUT' })

/** Each step follows the one before, and the operations of a step race. */
function check(steps) {
  const episode = { startMs: 0, endMs: 1_000, split: false, unreachable: false, deaths: 0 }
  const ops = steps.flatMap((step, index) =>
    [step].flat().map((op) => {
      const [startMs, endMs] = [10 * index, op.error ? episode.endMs : 10 * index + 5]
      const inconclusive = !op.error && wasInVain(op.effect, op.result)
      return { table, key: 'k', episode, startMs, endMs, acknowledged: true, inconclusive, ...op }
    }),
  )
  return checkOrder(ops, [episode])
}

test.for([
  ['a set and a touch', [set(OLD), [set(NEW), touch(true)], get(NEW)]],
  ['an update before a delete', [set(OLD), [remove(true), writeIf('present', NEW, true)], get(undefined)]],
  ['an add before a set', [[set(NEW), writeIf('absent', OTHER, true)], get(NEW)]],
  ['an increment after a set', [set(OLD), [set(NEW), incr('20001')], get('20001')]],
  ['a write that failed and came late', [failed(set(NEW)), set(OLD), get(NEW)]],
  ['a write that failed and never came', [set(OLD), failed(set(NEW)), take(OLD), get(undefined)]],
])('an order explains %s', ([, steps]) => {
  expect(check(steps)).toBeUndefined()
})

test.for([
  ['a set that a touch undid', [set(OLD), [set(NEW), touch(true)], get(OLD)]],
  ['a delete that an update undid', [set(OLD), [remove(true), writeIf('present', NEW, true)], get(NEW)]],
  ['an add that outlasted a set', [[set(NEW), writeIf('absent', OTHER, true)], get(OTHER)]],
  ['an increment that was counted on two values', [set(OLD), [set(NEW), incr('10001')], get('20001')]],
  ['a value that was both taken and deleted', [set(OLD), [take(OLD), remove(true)]]],
  ['a write that took effect twice', [failed(set(NEW)), take(NEW), take(NEW)]],
  ['an order against real time', [set(OLD), set(NEW), take(OLD)]],
])('no order explains %s', ([, steps]) => {
  expect(check(steps)).toMatch('no order explains')
})

const crowd = (size) => Array.from({ length: size }, (_, index) => set(String(100_000 + 10_000 * index)))

test('a crowd of sets that nobody saw does not exhaust the search', () => {
  const race = [...crowd(40), set(OLD), take(OLD)]
  expect(check([race, remove(true)])).toBeUndefined()
  expect(check([race, get(NEW)])).toMatch('no order explains')
})

test('a load that was seen comes before the sets that would outdate it', () => {
  const effect = { type: 'load', text: OLD, tagged: false, loaderStartMs: 0 }
  const load = { kind: 'load', effect, acknowledged: false, storedByMs: 16 }
  // Each has a lifetime of its own, so no two are alike.
  const sets = crowd(30).map((op, index) => ({ ...op, effect: { ...op.effect, ttlMs: 5_000 + index } }))
  expect(check([load, [...sets, { ...take(OLD), endMs: 17 }]])).toBeUndefined()
  expect(check([load, sets, take(OLD)])).toMatch('no order explains')
})
