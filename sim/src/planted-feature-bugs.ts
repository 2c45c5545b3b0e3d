import { Execution, Feed, LogFile, Meetings, TableState } from '@covey/node/simulation'
import { Ring } from '@covey/ring'
import { replace } from './replace.ts'
import { ringOf } from './world/zones.ts'

const { poll } = Feed.prototype
const { replicas } = Ring.prototype

/** Bugs in what only some runs use: `dataDir`, `minMembers`, `disconnect`, `watch`, zones and locks. */
export const PLANTED_FEATURE_BUGS: Record<string, () => () => void> = {
  'no-periodic-sync': () => replace(LogFile.prototype, 'syncSoon', { value() {} }),
  'no-quorum-for-reads': () => replace(TableState.prototype, 'quorate', { get: () => true }),
  'no-blocking': () => replace(Meetings.prototype, 'isBlocked', { value: () => false }),
  'one-change-per-poll': () =>
    replace(Feed.prototype, 'poll', {
      async value(this: Feed, asked: Parameters<Feed['poll']>[0]) {
        const batch = await poll.call(this, asked)
        return Array.isArray(batch) ? batch : { ...batch, events: batch.events.slice(0, 1) }
      },
    }),
  'no-spread': () =>
    replace(Ring.prototype, 'replicas', {
      value(this: Ring, partition: number, count: number) {
        return replicas.call(ringOf(this.names, this.partitions), partition, count)
      },
    }),
  'no-wait-for-lost-locks': () => replace(Execution.prototype, 'needsQuorum', { get: () => false }),
  'no-last-poll': () => replace(Feed.prototype, 'end', { value: () => true }),
}
