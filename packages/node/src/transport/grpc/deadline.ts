import { timers } from '../../base/runtime/system-timers.ts'

const TICK_MS = 100

/**
 * A timeout that counts ticks, not time. A stall of our event loop counts as one tick however long it is, so the
 * other end is not blamed for an answer that we were too busy to read. Returns a function that cancels it.
 */
export function startDeadline(timeoutMs: number, onExpired: () => void): () => void {
  let ticksLeft = Math.ceil(timeoutMs / TICK_MS)
  const timer = timers.setInterval(() => {
    if (--ticksLeft > 0) return
    timers.clearInterval(timer)
    onExpired()
  }, TICK_MS)
  return () => timers.clearInterval(timer)
}
