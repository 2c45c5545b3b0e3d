import { describeOp, type Episode, type Op } from './history.ts'

/** What a failed operation met between its start and its failure. */
export interface Circumstances {
  readonly message: string
  readonly elapsedMs: number
  /**
   * Its caller was paused, or was a client that could reach no member; the network lost a tenth of all packets
   * or more; or someone fell silent, and had been neither dropped, which may take six seconds, nor dialled again.
   */
  readonly heldUp: boolean
  /** The time in which it was not held up, and waited neither for a detour nor for a lost member's near copies. */
  readonly undisturbedMs: number
  /** Its own process died, or was closing. */
  readonly callerEnded: boolean
  /** Its caller was paused, or was a client on a failed or lossy link. */
  readonly callerSlowed: boolean
  /** A member was dropped without a goodbye, or took a new member id in a heal. */
  readonly memberLost: boolean
  readonly memberLeft: boolean
  readonly memberPaused: boolean
  readonly newLayout: boolean
  readonly maxPendingBytes: number
}

/** An operation needs no longer than this, once nothing is in its way. One crash or split leaves it more. */
const ENOUGH_MS = 3_000
/** A handoff waits this long for a lock, and a client whose stream has broken keeps its locks this long. */
const LOCK_GRACE_MS = 1_000
/** The workload never has enough operations under way to fill a larger queue. */
const SMALL_QUEUE_BYTES = 100_000
/** These may run twice, so Covey repeats them instead of reporting a doubt. */
const REPEATABLE = ['set', 'delete', 'get', 'peek', 'fetch', 'fetchMany']

type Cause = (met: Circumstances, op: Op) => boolean

const callerEnded: Cause = (met) => met.callerEnded

const faultsOutlastedTimeout: Cause = (met) =>
  met.heldUp && met.elapsedMs > ENOUGH_MS && met.undisturbedMs < ENOUGH_MS

const memberWasLost: Cause = (met) => met.memberLost

/** No member waits for ever for a client before it leaves. */
const ownerLeftSlowClient: Cause = (met, op) => op.byClient && met.memberLeft && met.callerSlowed

const lockHolderWasSlow: Cause = (met) =>
  (met.callerSlowed || met.memberPaused) && met.elapsedMs >= LOCK_GRACE_MS

/** Its write was under way as the members fell below `minMembers`. */
const sightWasLost: Cause = (met, op) =>
  op.episode.errors.has('UNAVAILABLE') && met.message.startsWith('minMembers')

/** A write that was under way when members became too few may still apply. */
const fellBelowMinMembers: Cause = (met, op) => met.newLayout && op.episode.errors.has('UNAVAILABLE')

const queueWasFull: Cause = (met) => met.maxPendingBytes < SMALL_QUEUE_BYTES

/** Every error that callers may see, and the only causes that it may have. */
const CAUSES: Record<string, readonly Cause[]> = {
  CLOSED: [callerEnded],
  TIMEOUT: [faultsOutlastedTimeout],
  OVERLOADED: [queueWasFull],
  OUTCOME_UNKNOWN: [
    callerEnded,
    faultsOutlastedTimeout,
    memberWasLost,
    ownerLeftSlowClient,
    fellBelowMinMembers,
    sightWasLost,
  ],
  LEASE_LOST: [callerEnded, faultsOutlastedTimeout, memberWasLost, ownerLeftSlowClient, lockHolderWasSlow],
}

/** Promise 4: an operation fails only for a cause that Covey cannot help, or that its episode has declared. */
export function checkError(op: Op, episodes: readonly Episode[]): string | undefined {
  const { error, circumstances: met } = op
  if (error === undefined || met === undefined) return undefined
  const declared = episodes.some(
    ({ startMs, endMs, errors }) =>
      errors.has(error) && startMs <= op.startMs + met.elapsedMs && endMs >= op.startMs,
  )
  const possible = op.failsOpen
    ? error === 'TIMEOUT'
    : error !== 'OUTCOME_UNKNOWN' || !REPEATABLE.includes(op.method)
  if (possible && (declared || CAUSES[error]?.some((cause) => cause(met, op)))) return undefined
  return `promise 4: ${describeOp(op)}: ${JSON.stringify(met)}`
}
