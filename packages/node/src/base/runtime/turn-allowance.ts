import { oncePerTurn, type Runtime } from './runtime.ts'

/** Spreads a long run of small jobs over turns of the event loop. A short run never waits. */
export class TurnAllowance {
  readonly #perTurn: number
  readonly #renewSoon: () => void
  #spent = 0

  /** `resume` is called in the next turn, if not sooner, whenever the allowance has run out. */
  constructor(runtime: Runtime, perTurn: number, resume: () => void) {
    this.#perTurn = perTurn
    this.#renewSoon = oncePerTurn(runtime, () => {
      this.#spent = 0
      resume()
    })
  }

  get left(): number {
    return this.#perTurn - this.#spent
  }

  get available(): boolean {
    return this.left > 0
  }

  spend(jobs: number): void {
    this.#spent += jobs
    // Light use adds up over many turns, which spares each of them a deferred task.
    if (this.#spent * 2 >= this.#perTurn) this.#renewSoon()
  }
}
