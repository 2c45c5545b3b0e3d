import type { Limits } from './limits.ts'
import { Refusal, type Reply } from './reply.ts'

/** Shorter text is weighed by its length, which spares measuring the usual reply. */
const MIN_MEASURED_CHARACTERS = 4_096

/** What a read throws when its values find no room. The client never sees it, since the read runs again. */
export const NO_ROOM = new Refusal('no room for the reply')

/** Where a command counts the values that it holds. */
export interface Room {
  /** Returns false, and counts nothing, if the bytes may not be held. */
  take(bytes: number): boolean
  release(bytes: number): void
}

/**
 * Bounds the bytes of one connection's replies, from when their values arrive until the client takes them.
 * Limiting the commands in flight cannot do that, since a reply's size is unknown until it comes.
 */
export class ReplyBudget {
  /** For a command that starts with none before it. It never refuses, so that the connection makes progress. */
  readonly assured: Room
  /** For a command that starts behind others. */
  readonly spare: Room
  #heldBytes = 0

  constructor({ maxOutputBytes, maxPendingBytes }: Limits, output: { readonly bytes: number }) {
    const take = (bytes: number) => {
      this.#heldBytes += bytes
      return true
    }
    const release = (bytes: number) => {
      this.#heldBytes -= bytes
    }
    const fits = (bytes: number) => output.bytes + this.#heldBytes + bytes <= maxOutputBytes + maxPendingBytes
    this.assured = { take, release }
    this.spare = { take: (bytes) => fits(bytes) && take(bytes), release }
  }

  /** Of replies that have not reached the output. */
  get heldBytes(): number {
    return this.#heldBytes
  }
}

export function weightOf(reply: Reply): number {
  if (typeof reply === 'string')
    return reply.length < MIN_MEASURED_CHARACTERS ? reply.length : Buffer.byteLength(reply)
  if (reply instanceof Uint8Array) return reply.length
  return Array.isArray(reply) ? reply.reduce((sum: number, item: Reply) => sum + weightOf(item), 0) : 0
}
