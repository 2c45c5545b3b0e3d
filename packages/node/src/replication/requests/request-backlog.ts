import type { CoveyError } from '../../base/api/errors.ts'
import type { RuntimeContext } from '../../base/runtime/context.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import { TurnAllowance } from '../../base/runtime/turn-allowance.ts'
import type { Request } from './request.ts'

type Context = Pick<RuntimeContext, 'limits' | 'runtime'>

type Dispatch = (request: Request) => void

/** Spreads the routing or failing of many requests over turns. A few are dealt with at once. */
export class RequestBacklog {
  readonly #allowance: TurnAllowance
  readonly #dispatch: Dispatch
  readonly #dispatchLate: Dispatch
  #waiting: Request[] = []
  #sorted = true
  #failures: (readonly [sink: Sink<unknown>, errorOf: () => CoveyError])[] = []

  /** `dispatchLate` gets the requests that had to wait, lowest id first. */
  constructor({ limits, runtime }: Context, dispatch: Dispatch, dispatchLate: Dispatch) {
    this.#dispatch = dispatch
    this.#dispatchLate = dispatchLate
    this.#allowance = new TurnAllowance(runtime, limits.turnOperations, () => this.#step())
  }

  get busy(): boolean {
    return this.#waiting.length > 0
  }

  /** A new request waits only behind earlier ones. */
  send(request: Request): void {
    if (this.busy) this.#hold(request)
    else this.#dispatch(request)
  }

  sendAgain(request: Request): void {
    if (this.busy || !this.#allowance.available) {
      this.#hold(request)
      return
    }
    this.#allowance.spend(1)
    this.#dispatch(request)
  }

  /** The error is made only in its turn, since its stack trace costs more than all else. */
  fail(sink: Sink<unknown> | undefined, errorOf: () => CoveyError): void {
    if (!sink) return
    if (this.#failures.length > 0 || !this.#allowance.available) {
      this.#failures.push([sink, errorOf])
      return
    }
    this.#allowance.spend(1)
    sink.reject(errorOf())
  }

  stop(): void {
    for (const [sink, errorOf] of this.#failures.splice(0)) sink.reject(errorOf())
  }

  #hold(request: Request): void {
    if (request.operation && !request.inDoubt) request.memberId = 0
    if (request.backlogged) return
    request.backlogged = true
    this.#sorted &&= request.id > (this.#waiting.at(-1)?.id ?? 0)
    this.#waiting.push(request)
  }

  #step(): void {
    const allowance = this.#allowance
    let done = 0
    for (; done < this.#failures.length && allowance.available; done++) {
      const [sink, errorOf] = this.#failures[done] as [Sink<unknown>, () => CoveyError]
      allowance.spend(1)
      sink.reject(errorOf())
    }
    this.#failures = this.#failures.slice(done)

    if (!this.#sorted) this.#waiting.sort((a, b) => a.id - b.id)
    this.#sorted = true
    for (done = 0; done < this.#waiting.length && allowance.available; done++) {
      const request = this.#waiting[done] as Request
      request.backlogged = false
      allowance.spend(1)
      this.#dispatchLate(request)
    }
    this.#waiting = this.#waiting.slice(done)
  }
}
