// Every number here goes on the wire.

export const Status = { alive: 0, suspect: 1, dead: 2 } as const
export type Status = (typeof Status)[keyof typeof Status]

export const Kind = {
  /** Asks `target`, the receiver, for an ack. */
  ping: 0,
  /** `target` answered: sent by itself, or passed on by a relay. */
  ack: 1,
  /** Asks the receiver to ping `target` for the sender. */
  pingRequest: 2,
  /** The relay has no answer from `target` yet. Shows the prober that its own network works. */
  nack: 3,
  /** Nothing but rumors. */
  rumors: 4,
  /** All that the sender believes, and a request for the same. */
  sync: 5,
  syncReply: 6,
} as const
export type Kind = (typeof Kind)[keyof typeof Kind]

export const MAX_UINT32 = 2 ** 32 - 1

export interface Rumor {
  member: number
  status: number
  /** Only `member` raises this, so a higher one proves that it outlived what was said before. */
  incarnation: number
  /** Who first said so. */
  from: number
}

export interface GossipMessage {
  kind: number
  /** Ties an ack or nack to its request. */
  sequence: number
  target: number
  rumors: Rumor[]
}
