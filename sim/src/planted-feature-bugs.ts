import { Feed, LogFile, Meetings, TableState } from '@covey/node/simulation'
import { replace } from './replace.ts'

const { poll } = Feed.prototype

/** Bugs in what only some runs use: `dataDir`, `minMembers`, `disconnect` and `watch`. */
export const PLANTED_FEATURE_BUGS: Record<string, () => () => void> = {
  'no-periodic-sync': () => replace(LogFile.prototype, 'syncSoon', { value() {} }),
  'no-quorum-for-reads': () => replace(TableState.prototype, 'quorate', { get: () => true }),
  'no-shunning': () => replace(Meetings.prototype, 'shuns', { value: () => false }),
  'no-catch-up': () =>
    replace(Feed.prototype, 'poll', {
      value(this: Feed, asked: Parameters<Feed['poll']>[0]) {
        return poll.call(this, { ...asked, sinceMs: Number.POSITIVE_INFINITY })
      },
    }),
  'no-last-poll': () => replace(Feed.prototype, 'end', { value: () => true }),
}
