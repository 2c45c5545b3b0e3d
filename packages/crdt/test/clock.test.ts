import { describe, expect, it } from 'vitest'
import { ClusterClock } from '../src/index.ts'

function start() {
  const monotonic = { ms: 50 }
  return { monotonic, clock: new ClusterClock(() => monotonic.ms, 1000) }
}

describe('ClusterClock', () => {
  it('starts at the given time and runs on the monotonic clock', () => {
    const { monotonic, clock } = start()
    monotonic.ms += 2.5
    expect([clock.nowMs(), clock.stamp()]).toEqual([1002.5, 1_002_500])
  })

  it('issues rising stamps while time stands still', () => {
    const { clock } = start()
    expect([clock.stamp(), clock.stamp(), clock.lastStamp]).toEqual([1_000_000, 1_000_001, 1_000_001])
  })

  it('stamps above all it has seen, which ages no entry', () => {
    const { clock } = start()
    clock.observeStamp(9_000_000)
    clock.observeStamp(5)
    expect([clock.stamp(), clock.nowMs()]).toEqual([9_000_001, 1000])
  })

  it('follows a member that is ahead, and not one that is behind', () => {
    const { monotonic, clock } = start()
    for (const timeMs of [2000, 1500, Number.NaN]) clock.observeTime(timeMs)
    monotonic.ms += 1
    expect(clock.nowMs()).toBe(2001)
  })

  it('goes back only when reset', () => {
    const { clock } = start()
    clock.stamp()
    clock.reset(10)
    expect([clock.nowMs(), clock.stamp()]).toEqual([10, 10_000])
  })
})
