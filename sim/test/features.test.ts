import { constants, setPriority } from 'node:os'
import { expect, test } from 'vitest'
import { PLANTED_BUGS, simulate } from './bundled.ts'

setPriority(constants.priority.PRIORITY_BELOW_NORMAL)

test.for([
  ['no-periodic-sync', 'dataDir', /^dataDir: promise/],
  ['no-quorum-for-reads', 'minMembers', /^minMembers/],
  ['no-blocking', 'disconnect', /^disconnect: .* again/],
  ['one-change-per-poll', 'watch', /^watch: .* heard neither/],
  ['no-last-poll', 'watch', /^watch: .* no cause/],
  ['no-wait-for-lost-locks', 'locks', /both hold/],
  ['no-spread', 'zones', /^promise 2/],
])('the checker catches the planted bug %s', { timeout: 1_800_000 }, async ([bug, option, symptom]) => {
  const restore = PLANTED_BUGS[bug]()
  let caught = false
  try {
    for (let seed = 1; seed <= 60 && !caught; seed++) {
      // A run never leaves the microtask queue, and the test runner needs to be heard now and then.
      await new Promise(setImmediate)
      caught = (await simulate(seed, undefined, option)).violations.some((violation) =>
        symptom.test(violation),
      )
    }
  } finally {
    restore()
  }
  expect(caught).toBe(true)
})
