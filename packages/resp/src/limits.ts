import { MAX_VALUE_BYTES } from '@covey/node/internal'

const KIB = 1024
const MIB = 1024 * KIB

/** How large one request may be. */
export interface FrameLimits {
  readonly maxArguments: number
  readonly maxBulkBytes: number
  readonly maxFrameBytes: number
  /** What a protocol error calls a length that is over the limit. */
  readonly excess: string
}

export const TRUSTED_FRAMES: FrameLimits = {
  maxArguments: 256 * KIB,
  maxBulkBytes: MAX_VALUE_BYTES,
  maxFrameBytes: 64 * MIB,
  excess: 'invalid',
}

/** Until a client has given the password. The first two are Redis's. */
export const STRANGER_FRAMES: FrameLimits = {
  maxArguments: 10,
  maxBulkBytes: 16 * KIB,
  maxFrameBytes: 64 * KIB,
  excess: 'unauthenticated',
}

export const MAX_LINE_BYTES = 64 * KIB
export const MAX_PATTERN_BYTES = 16 * KIB
export const MAX_NAME_BYTES = KIB

/** The other bounds on what clients can make a listener hold. Tests shrink them, to reach them quickly. */
export interface Limits {
  maxConnections: number
  /** Connections that have yet to give the password. One more ends the oldest, so idle ones lock nobody out. */
  maxStrangers: number
  authenticationMs: number
  maxWrongPasswords: number
  /** Commands in flight on one connection, and their bytes with their replies'. At either limit, the next one waits. */
  maxPendingCommands: number
  maxPendingBytes: number
  /** Commands in flight that reply with a value and, unlike GET, cannot run again if that is too large. */
  maxPendingValueReplies: number
  /** Requests that wait their turn. Beyond this the socket is not read. */
  maxUnreadBytes: number
  /**
   * Replies that the client has not taken. Beyond this its commands wait. It is large because some clients
   * send a whole pipeline before they read, and would wait for us while we wait for them.
   */
  maxOutputBytes: number
  maxStrangerOutputBytes: number
  /** How long a client that is being waited for may take no replies. */
  stallMs: number
  /** Of the values or keys in one reply. */
  maxReplyBytes: number
  maxQueuedCommands: number
  maxQueuedBytes: number
  /** Of all connections together. */
  maxSubscriptions: number
  /** Messages and replies that a subscriber has not taken. Publishers never wait, so beyond this it is dropped. */
  maxUnreadMessageBytes: number
  /** How long closing waits for commands in flight. */
  drainMs: number
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  maxConnections: 10_000,
  maxStrangers: 1_024,
  authenticationMs: 10_000,
  maxWrongPasswords: 5,
  maxPendingCommands: 512,
  maxPendingBytes: 16 * MIB,
  maxPendingValueReplies: 16,
  maxUnreadBytes: 256 * KIB,
  maxOutputBytes: 64 * MIB,
  maxStrangerOutputBytes: 64 * KIB,
  stallMs: 30_000,
  maxReplyBytes: 128 * MIB,
  maxQueuedCommands: 100_000,
  maxQueuedBytes: 64 * MIB,
  maxSubscriptions: 200_000,
  maxUnreadMessageBytes: 32 * MIB,
  drainMs: 10_000,
})
