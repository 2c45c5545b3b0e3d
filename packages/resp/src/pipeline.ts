import type { Command } from './commands/command.ts'
import type { Limits } from './limits.ts'
import type { Reply } from './reply.ts'
import type { Request } from './request.ts'

/** How many commands may overlap before any reply has shown how large replies are. */
const FIRST_WINDOW = 16
/** In place of a count of readers. */
const WRITING = -1
const NO_KEYS: readonly string[] = []

/** A command's place in the order of replies. */
export interface Slot {
  readonly keys: readonly string[]
  readonly bytes: number
  reply: Reply
  settled: boolean
  next: Slot | undefined
}

/**
 * One connection's commands in flight. They start in order, and each first waits for the earlier ones that
 * it could disturb or be disturbed by: the library may reorder calls that overlap, even on one key.
 */
export class Pipeline {
  readonly #limits: Limits
  /** How many commands in flight read each key. */
  readonly #users = new Map<string, number>()
  #first: Slot | undefined
  #last: Slot | undefined
  #length = 0
  #bytes = 0
  #window = FIRST_WINDOW
  /** The command in flight shares its turn with no other. */
  #exclusive = false

  constructor(limits: Limits) {
    this.#limits = limits
  }

  get empty(): boolean {
    return this.#first === undefined
  }

  admits(command: Command | undefined, request: Request, alone: boolean): boolean {
    if (this.empty) return true
    if (alone || this.#exclusive || command?.touches === 'everything') return false
    if (this.#length >= this.#window || this.#bytes >= this.#limits.maxPendingBytes) return false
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
    return this.#add({ keys, bytes: request.byteLength, reply: undefined, settled: false, next: undefined })
  }

  /** For a reply that only waits for those before it. */
  hold(reply: Reply): void {
    this.#add({ keys: NO_KEYS, bytes: weightOf(reply), reply, settled: true, next: undefined })
  }

  settle(slot: Slot, reply: Reply): void {
    slot.reply = reply
    slot.settled = true
    for (const key of slot.keys) {
      const users = this.#users.get(key) ?? 0
      if (users > 1) this.#users.set(key, users - 1)
      else this.#users.delete(key)
    }
    // A reply's size is unknown until it comes, so the next ones are taken to be as large as this one.
    const { maxPendingCommands, maxPendingBytes } = this.#limits
    this.#window = Math.min(maxPendingCommands, this.#window + 1, maxPendingBytes / (weightOf(reply) + 1))
  }

  /** Takes out the oldest command, if it has its reply. */
  shift(): Slot | undefined {
    const slot = this.#first
    if (!slot?.settled) return undefined
    this.#first = slot.next
    if (!slot.next) this.#last = undefined
    this.#length--
    this.#bytes -= slot.bytes
    return slot
  }

  #add(slot: Slot): Slot {
    if (this.#last) this.#last.next = slot
    else this.#first = slot
    this.#last = slot
    this.#length++
    this.#bytes += slot.bytes
    return slot
  }
}

function keysOf(command: Command | undefined, request: Request): readonly string[] {
  if (command?.touches !== 'reads' && command?.touches !== 'writes') return NO_KEYS
  try {
    return command.keyStep === undefined ? [request.key(1)] : request.keys(command.keyStep)
  } catch {
    // A key is too long. The command will be refused for that, before it touches any.
    return NO_KEYS
  }
}

function weightOf(reply: Reply): number {
  if (typeof reply === 'string' || reply instanceof Uint8Array) return reply.length
  return Array.isArray(reply) ? reply.reduce((sum: number, item: Reply) => sum + weightOf(item), 0) : 0
}
