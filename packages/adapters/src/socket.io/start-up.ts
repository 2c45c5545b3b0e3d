import { setTimeout as sleep } from 'node:timers/promises'

/** The others' time to answer is counted in steps, so this process's own stall uses up only one. */
const STEPS = 5
const STEP_MS = 50
/** A lazy client may have no cluster, and its server must still serve its own sockets. */
const MAX_MS = 2_000

/** The time in which a new namespace does not yet know the other servers, and so cannot ask them all. */
export class StartUp {
  #resolve: (() => void) | undefined
  readonly over = new Promise<void>((resolve) => {
    this.#resolve = resolve
  })
  readonly #timer = setTimeout(() => this.end(), MAX_MS)
  #held: (() => void)[] | undefined = []

  async endAfterAnswers(): Promise<void> {
    for (let step = 0; step < STEPS && this.#held; step++) await sleep(STEP_MS)
    this.end()
  }

  end(): void {
    const held = this.#held ?? []
    this.#held = undefined
    clearTimeout(this.#timer)
    for (const release of held) release()
    this.#resolve?.()
  }

  /** Holds a call that `asks` the other servers, and any call that follows one, so that calls keep their order. */
  inTurn<Result>(asks: boolean, call: () => Result | Promise<Result>): Promise<Result> {
    const held = this.#held
    if (!held || (!asks && held.length === 0)) return Promise.resolve(call())
    return new Promise((resolve) => held.push(() => resolve((async () => call())())))
  }
}
