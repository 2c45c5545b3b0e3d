import type { Command, Reread } from './commands/command.ts'
import type { Limits } from './limits.ts'
import type { Reply } from './reply.ts'
import { NO_ROOM, type ReplyBudget, type Room, weightOf } from './reply-budget.ts'
import type { Request } from './request.ts'

/** How many commands may overlap before any reply has shown how large replies are. */
const FIRST_WINDOW = 16
/** In place of a count of readers. */
const WRITING = -1
const NO_KEYS: readonly string[] = []

/** A command's place in the order of replies. */
export interface Slot {
  readonly keys: readonly string[]
  readonly requestBytes: number
  readonly reread: Reread | undefined
  readonly givesValue: boolean
  room: Room
  reply: Reply
  replyBytes: number
  /** A deferred read let its reply go. It keeps its keys from writes, and runs again when it is the oldest. */
  state: 'running' | 'deferred' | 'settled'
  next: Slot | undefined
}

/**
 * One connection's commands in flight. They start in order, and each first waits for the earlier ones that
 * it could disturb or be disturbed by: the library may reorder calls that overlap, even on one key.
 */
export class Pipeline {
  readonly #limits: Limits
  readonly #budget: ReplyBudget
  /** How many commands in flight read each key. */
  readonly #users = new Map<string, number>()
  #first: Slot | undefined
  #last: Slot | undefined
  #length = 0
  #requestBytes = 0
  #valueReplies = 0
  #deferred = 0
  #window = FIRST_WINDOW
  /** The command in flight shares its turn with no other. */
  #exclusive = false

  constructor(limits: Limits, budget: ReplyBudget) {
    this.#budget = budget
    this.#limits = limits
  }

  get empty(): boolean {
    return this.#first === undefined
  }

  /** For the command that starts next. */
  get room(): Room {
    return this.empty ? this.#budget.assured : this.#budget.spare
  }

  admits(command: Command | undefined, request: Request, alone: boolean): boolean {
    if (this.empty) return true
    if (alone || this.#exclusive || command?.touches === 'everything') return false
    const { maxPendingBytes, maxPendingValueReplies } = this.#limits
    if (this.#length >= this.#window || this.#deferred > 0) return false
    if (this.#requestBytes + this.#budget.heldBytes >= maxPendingBytes) return false
    if (this.#valueReplies >= maxPendingValueReplies && command?.givesValue?.(request)) return false
    const reads = command?.touches === 'reads'
    for (const key of keysOf(command, request)) {
      const users = this.#users.get(key)
      if (users !== undefined && (users === WRITING || !reads)) return false
    }
    return true
  }

  /** For a command that is in flight until `settle`. */
  open(command: Command | undefined, request: Request, alone: boolean): Slot {
    const keys = keysOf(command, request)
    const reads = command?.touches === 'reads'
    for (const key of keys) this.#users.set(key, reads ? (this.#users.get(key) ?? 0) + 1 : WRITING)
    this.#exclusive = alone || command?.touches === 'everything'
    const givesValue = command?.givesValue?.(request) ?? false
    if (givesValue) this.#valueReplies++
    return this.#add(keys, request.byteLength, command?.reread, givesValue)
  }

  /** For a reply that only waits for those before it. */
  hold(reply: Reply): void {
    this.#keep(this.#add(NO_KEYS, 0, undefined, false), reply)
  }

  settle(slot: Slot, reply: Reply): void {
    if (!this.#keep(slot, reply)) {
      slot.state = 'deferred'
      this.#deferred++
      return
    }
    if (slot.givesValue) this.#valueReplies--
    for (const key of slot.keys) {
      const users = this.#users.get(key) ?? 0
      if (users > 1) this.#users.set(key, users - 1)
      else this.#users.delete(key)
    }
    // A reply's size is unknown until it comes, so the next ones are taken to be as large as this one.
    const { maxPendingCommands, maxPendingBytes } = this.#limits
    this.#window = Math.min(maxPendingCommands, this.#window + 1, maxPendingBytes / (slot.replyBytes + 1))
  }

  /** Puts the oldest command in flight again, if it was deferred. The caller must run it. */
  resume(): Slot | undefined {
    const slot = this.#first
    if (slot?.state !== 'deferred') return undefined
    slot.state = 'running'
    slot.room = this.#budget.assured
    this.#deferred--
    return slot
  }

  /** Takes out the oldest command, if it has its reply. */
  shift(): Slot | undefined {
    const slot = this.#first
    if (slot?.state !== 'settled') return undefined
    this.#first = slot.next
    if (!slot.next) this.#last = undefined
    this.#length--
    this.#requestBytes -= slot.requestBytes
    slot.room.release(slot.replyBytes)
    return slot
  }

  /** Returns false for a read that must run again. */
  #keep(slot: Slot, reply: Reply): boolean {
    // A read that went ahead of a deferred one could give an older value of the same key in a later reply.
    if (reply === NO_ROOM || (this.#deferred > 0 && slot.room === this.#budget.spare)) return false
    const bytes = weightOf(reply)
    if (!slot.room.take(bytes)) return false
    slot.reply = reply
    slot.replyBytes = bytes
    slot.state = 'settled'
    return true
  }

  #add(keys: readonly string[], requestBytes: number, reread: Reread | undefined, givesValue: boolean): Slot {
    const slot: Slot = {
      keys,
      requestBytes,
      reread,
      givesValue,
      room: reread ? this.room : this.#budget.assured,
      reply: undefined,
      replyBytes: 0,
      state: 'running',
      next: undefined,
    }
    if (this.#last) this.#last.next = slot
    else this.#first = slot
    this.#last = slot
    this.#length++
    this.#requestBytes += requestBytes
    return slot
  }
}

function keysOf(command: Command | undefined, request: Request): readonly string[] {
  if (command?.touches !== 'reads' && command?.touches !== 'writes') return NO_KEYS
  try {
    if (command.keyStep !== undefined) return request.keys(command.keyStep)
    return command.keyCount === 1 ? [request.key(1)] : [request.key(1), request.key(2)]
  } catch {
    // A key is too long. The command will be refused for that, before it touches any.
    return NO_KEYS
  }
}
