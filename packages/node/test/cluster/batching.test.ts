import { expect, it } from 'vitest'
import { Gathering } from '../../src/cluster/links/batching.ts'

/** A process with `writes` under way, that has just sent frames while `earlier` answers were owed. */
function rig(writes, earlier = 0) {
  const timers = []
  const runtime = { now: () => 0, after: (_delayMs, task) => timers.push(task) }
  const context = { runtime, writeBudget: { count: writes } }
  const gathering = new Gathering(context, () => gathering.hurry())
  gathering.hurry()
  gathering.release(earlier)
  gathering.add()
  return { gathering, timers }
}

it('a process with little to do sends at once', () => {
  expect(rig(13).gathering.release(2)).toBe(true)
})

it('a busy one waits for the answers to its last frames, and not for older ones', () => {
  const { gathering } = rig(64, 20)
  expect([gathering.release(40), gathering.release(21), gathering.release(20)]).toEqual([false, false, true])
})

it('enough operations do not wait', () => {
  const { gathering } = rig(512)
  for (let count = 1; count < 96; count++) gathering.add()
  expect(gathering.release(400)).toBe(true)
})

it('a wait for a silent member ends with its timer', () => {
  const { gathering, timers } = rig(64)
  expect([gathering.release(40), gathering.release(40), timers.length]).toEqual([false, false, 1])
  timers.pop()()
  expect(gathering.release(40)).toBe(true)
})
