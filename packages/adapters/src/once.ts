import { detached } from '@covey/node/internal'

/** Runs once, unless it fails: a server that was down at start-up may be up at the next call. */
export class Once<Result> {
  readonly #make: () => Promise<Result>
  started: Promise<Result> | undefined

  constructor(make: () => Promise<Result>) {
    this.#make = make
  }

  get(): Promise<Result> {
    // What is made here outlives the request or test that happened to ask first.
    this.started ??= detached(() =>
      this.#make().catch((error) => {
        this.started = undefined
        throw error
      }),
    )
    return this.started
  }
}
