import { expect, it } from 'vitest'
import { Batching } from '../../src/cluster/links/batching.ts'

/** A process with `writes` under way, that has just sent frames while `earlier` answers were owed. */
function rig(writes, earlier = 0) {
  const timers = []
  const runtime = { now: () => 0, after: (_delayMs, task) => timers.push(task) }
  const context = { runtime, writeBudget: { count: writes } }
  const batching = new Batching(context, () => batching.hurry())
  batching.hurry()
  batching.release(earlier)
  batching.add()
  return { batching, timers }
}

it('a process with little to do sends at once', () => {
  expect(rig(13).batching.release(2)).toBe(true)
})

it('a busy one waits for the answers to its last frames, and not for older ones', () => {
  const { batching } = rig(64, 20)
  expect([batching.release(40), batching.release(21), batching.release(20)]).toEqual([false, false, true])
})

it('enough operations do not wait', () => {
  const { batching } = rig(512)
  for (let count = 1; count < 96; count++) batching.add()
  expect(batching.release(400)).toBe(true)
})

it('a wait for a silent member ends with its timer', () => {
  const { batching, timers } = rig(64)
  expect([batching.release(40), batching.release(40), timers.length]).toEqual([false, false, 1])
  timers.pop()()
  expect(batching.release(40)).toBe(true)
})
