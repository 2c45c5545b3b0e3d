import { CoveyError } from '@covey/node'
import { ANSWER_WAIT_MS, type ClientFlags, timeoutOf } from '../client.ts'
import { interruptible } from '../interrupt.ts'
import { toJson } from '../output/json.ts'
import { write } from '../output/print.ts'
import { printable } from '../output/text.ts'

export interface FollowFlags extends ClientFlags {
  limit?: number
}

/** Events that a node queues for us. */
interface Feed<Event> {
  /** Says that the feed has begun. */
  readonly title: string
  begin(): Promise<unknown>
  next(waitMs: number): Promise<Event[]>
  /** Also answers a `next` that is waiting. */
  end(): Promise<unknown>
  describe(event: Event): string
}

/** A wait for events changes nothing, so it has no outcome to be unsure of. */
function plainly(cause: unknown): never {
  if (!(cause instanceof CoveyError && ['OUTCOME_UNKNOWN', 'UNAVAILABLE'].includes(cause.code))) throw cause
  throw new CoveyError('UNAVAILABLE', 'the connection to the node was lost', { cause })
}

/** Prints a line for each event, until `--limit`, a signal, or the reader's end. */
export function follow<Event>(flags: FollowFlags, feed: Feed<Event>): Promise<void> {
  return interruptible(async (signal) => {
    await feed.begin()
    // A node that has gone has no feed to end.
    const end = () => feed.end().catch(() => {})
    signal.addEventListener('abort', end)
    if (!flags.json) process.stderr.write(`${printable(feed.title)}\n`)
    const waitMs = (timeoutOf(flags) ?? ANSWER_WAIT_MS) / 3
    let left = flags.limit ?? Number.POSITIVE_INFINITY
    while (left > 0 && !signal.aborted) {
      const events = (await feed.next(waitMs).catch(plainly)).slice(0, left)
      left -= events.length
      const lines = events.map((event) => `${flags.json ? toJson(event) : feed.describe(event)}\n`)
      if (!(await write(lines.join('')))) break
    }
    await end()
  })
}
