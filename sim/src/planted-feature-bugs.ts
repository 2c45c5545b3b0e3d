import { Feed, LogFile, Meetings, TableState } from '@covey/node/simulation'
import { replace } from './replace.ts'

const { poll } = Feed.prototype

/** Bugs in what only some runs use: `dataDir`, `minMembers`, `disconnect` and `watch`. */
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
  'no-last-poll': () => replace(Feed.prototype, 'end', { value: () => true }),
}
