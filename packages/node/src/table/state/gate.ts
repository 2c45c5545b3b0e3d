import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import type { RuntimeContext } from '../../base/runtime/context.ts'
import type { Eventually } from '../../base/runtime/sink.ts'

type Context = Pick<RuntimeContext, 'settings' | 'limits' | 'runtime' | 'budget'>

interface Waiting {
  readonly deadlineMs: number
  readonly bytes: number
  start(): void
  reject(error: CoveyError): void
}

/** Holds a table's operations back while it cannot run them, and starts them in the order they came. */
export class Gate {
  readonly #context: Context
  #waiting: Waiting[] = []

  constructor(context: Context) {
    this.#context = context
  }

  get empty(): boolean {
    return this.#waiting.length === 0
  }

  wait<Result>(contentBytes: number, start: () => Eventually<Result>): Promise<Result> {
    const { runtime, settings, budget } = this.#context
    const bytes = OPERATION_BYTES + contentBytes
    budget.take(bytes)
    return new Promise((resolve, reject) => {
      this.#waiting.push({
        deadlineMs: runtime.now() + settings.timeoutMs,
        bytes,
        start: () => resolve(start()),
        reject,
      })
    })
  }

  open(most = Number.POSITIVE_INFINITY): void {
    for (const waiting of this.#take(most)) {
      try {
        waiting.start()
      } catch (thrown) {
        waiting.reject(toCoveyError(thrown))
      }
    }
  }

  expire(nowMs: number, cause: string): void {
    const { limits, runtime } = this.#context
    let count = 0
    while (count < limits.turnOperations && (this.#waiting[count]?.deadlineMs ?? Number.NaN) <= nowMs) count++
    if (count === limits.turnOperations) runtime.defer(() => this.expire(nowMs, cause))
    for (const { reject } of this.#take(count))
      reject(new CoveyError('TIMEOUT', `the operation did not start: ${cause}`))
  }

  fail(error: CoveyError): void {
    for (const { reject } of this.#take(this.#waiting.length)) reject(error)
  }

  #take(count: number): Waiting[] {
    const taken = this.#waiting.splice(0, count)
    for (const { bytes } of taken) this.#context.budget.release(bytes)
    return taken
  }
}
