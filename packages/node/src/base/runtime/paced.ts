import type { Conditions } from './conditions.ts'

/** About what one turn of the event loop may be asked to handle, in small entries. */
const WEIGHT_IN_FLIGHT = 1_000
const MIN_IN_FLIGHT = 1
const MAX_IN_FLIGHT = 64

/**
 * Runs `work` on every item, several at a time. Each call resolves to its weight, and the next items are assumed
 * to be as heavy: light items share round trips, and heavy ones leave the event loop time for other work.
 */
export function forEachPaced<Item>(
  conditions: Conditions,
  items: Iterable<Item>,
  work: (item: Item) => Promise<number>,
): Promise<void> {
  const iterator = items[Symbol.iterator]()
  let inFlight = 0
  let window = MIN_IN_FLIGHT
  let failed = false
  let weightThisTurn = 0
  return new Promise((resolve, reject) => {
    const fail = (error: unknown) => {
      failed = true
      reject(error)
    }
    const finish = (weight: number) => {
      inFlight--
      window = Math.max(MIN_IN_FLIGHT, Math.min(MAX_IN_FLIGHT, window + 4, WEIGHT_IN_FLIGHT / (weight + 1)))
      // Local work ends in promises, which by themselves never let the event loop turn.
      const rested = weightThisTurn < WEIGHT_IN_FLIGHT
      weightThisTurn += weight + 1
      if (weightThisTurn < WEIGHT_IN_FLIGHT) start()
      else if (rested) conditions.nextTurn().then(resume, fail)
    }
    const resume = () => {
      weightThisTurn = 0
      start()
    }
    const start = () => {
      while (!failed && inFlight < window) {
        const next = iterator.next()
        if (next.done) break
        inFlight++
        work(next.value).then(finish, fail)
      }
      if (inFlight === 0) resolve()
    }
    start()
  })
}
