import type { Limits } from './limits.ts'
import { Refusal, type Reply, status } from './reply.ts'
import type { Request } from './request.ts'

const QUEUED = status('QUEUED')

/** The requests between MULTI and EXEC. */
export class Transaction {
  /** A request was refused, so none of them will run. */
  failed = false
  #requests: Request[] = []
  #bytes = 0
  #started = 0

  /** How many have yet to start. */
  get length(): number {
    return this.#requests.length - this.#started
  }

  get next(): Request | undefined {
    return this.#requests[this.#started]
  }

  add(request: Request, { maxQueuedCommands, maxQueuedBytes }: Limits): Reply {
    if (this.failed) return QUEUED
    this.#bytes += request.byteLength
    if (this.length === maxQueuedCommands || this.#bytes > maxQueuedBytes) {
      this.fail()
      return new Refusal(`MULTI queues at most ${maxQueuedCommands} commands and ${maxQueuedBytes} bytes`)
    }
    this.#requests.push(request.copy())
    return QUEUED
  }

  advance(): void {
    this.#started++
  }

  fail(): void {
    this.failed = true
    this.#requests = []
  }
}
