import type { Limits } from '../../base/runtime/limits.ts'

const KIB = 1024
const MIB = 1024 * KIB

/** As encoded. A client's batch travels as one value, and a subscriber's queue must hold several messages. */
export const MAX_MESSAGE_BYTES = 8 * MIB
/** For a name or a pattern. The public interface has a lower limit, in characters. */
export const MAX_TOPIC_NAME_BYTES = KIB
/** The names and patterns of one process. They must fit one frame, and every member keeps them. */
export const MAX_INTERESTS = 100_000
export const MAX_INTEREST_BYTES = 8 * MIB
/** Each is matched against every name that is published. */
export const MAX_PATTERNS = 1_024
/** What a queued batch, or a run of messages in one, counts for besides its bytes. */
export const OVERHEAD_BYTES = 400

/** For what a member has queued for one process. All its queues together may take four times as much. */
export function maxQueueBytes({ maxPendingBytes }: Limits): number {
  return Math.floor(maxPendingBytes / 4)
}
