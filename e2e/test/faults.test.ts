import { describe, expect, test } from 'vitest'
import { checkKey } from '../src/faults/checker.ts'
import { KINDS, LOOPBACK_KINDS, planFaults } from '../src/faults/plan.ts'
import { replayCommand, runFaults } from '../src/faults/run.ts'
import { Network } from '../src/index.ts'

const MINUTES = { timeout: 600_000 }
const SEED = 1

const obstacle = Network.obstacle()
if (obstacle) process.stderr.write(`Leaving splits and failed links out of the random faults: ${obstacle}\n`)

test('a seeded series with a fault of each kind keeps the promises', MINUTES, async () => {
  const kinds = obstacle ? LOOPBACK_KINDS : KINDS
  const options = { seed: SEED, faults: kinds.length, loopback: obstacle !== undefined }
  expect(
    planFaults(SEED, kinds.length, kinds)
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(kinds.toSorted())
  expect((await runFaults(options)).slice(0, 10), `replay with: ${replayCommand(options)}`).toEqual([])
})

test('the run fails if a zone is lost whose members were never told of it', MINUTES, async () => {
  const violations = await runFaults({
    seed: SEED,
    faults: 3,
    loopback: true,
    kinds: ['zoneLoss'],
    hidesZones: true,
  })
  expect(violations.filter((line) => /zoneLoss: .* lost: /.test(line)).length).toBeGreaterThan(100)
})

test('a seed always picks the same faults, and another seed others', () => {
  expect(planFaults(7, 100, KINDS)).toEqual(planFaults(7, 100, KINDS))
  expect(planFaults(7, 100, KINDS)).not.toEqual(planFaults(8, 100, KINDS))
})

describe('the checker, on a key that held 1,', () => {
  const FAILED = Number.POSITIVE_INFINITY
  const call = (type, value, startMs, endMs = startMs + 1) => ({ type, caller: 'a', value, startMs, endMs })
  const parted = { parted: true }
  const counter = { isCounter: true }
  const increments = [call('incr', undefined, 10), call('incr', undefined, 10, FAILED)]

  function verdict(
    calls,
    found,
    { heal = 'merge', isCounter = false, parted = false, stopped = false } = {},
  ) {
    const after = found.map((value) => call('get', value, 9_000))
    return checkKey({ heal, isCounter, before: 1, calls, after }, { parted, stopped })
  }

  test.for([
    ['an untouched entry that is gone', [], [undefined], {}, /^lost/],
    ['the loss of one to a stopped member', [], [undefined], { stopped: true }, /^lost/],
    ['the loss of one to a split', [], [undefined], { ...parted, heal: 'fresh' }, /^lost/],
    ['a write that a merge dropped', [call('set', 2, 10)], [undefined], parted, /^lost/],
    ['an overwritten value', [call('set', 2, 10)], [1], {}, /^ghost/],
    ['a deleted value, even after a split', [call('delete', undefined, 10)], [1], parted, /^ghost/],
    ['an old value during the round', [call('set', 2, 10), call('get', 1, 20)], [2], {}, /^ghost/],
    ['a value that nobody wrote', [], [3], {}, /^ghost/],
    ['different answers', [call('set', 2, 10, FAILED)], [1, 2], {}, /disagree/],
    ['a missing increment', increments, [1], counter, /^lost/],
    ['an extra increment', increments, [4], counter, /^ran twice/],
  ])('objects to %s', ([, calls, found, options, symptom]) => {
    expect(verdict(calls, found, options)).toMatch(symptom)
  })

  test.for([
    ['either of two racing writes', [call('set', 2, 10, 20), call('set', 3, 15, 25)], [2, 3], {}],
    ['a failed write, or none', [call('set', 2, 10, FAILED)], [1, 2], {}],
    ['a miss where a split met a change', [call('set', 2, 10)], [2, undefined], { ...parted, heal: 'fresh' }],
    ['an increment whose outcome is unknown, or none', increments, [2, 3], counter],
  ])('allows %s', ([, calls, outcomes, options]) => {
    for (const outcome of outcomes) expect(verdict(calls, [outcome], options)).toBeUndefined()
  })
})
