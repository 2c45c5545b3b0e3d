import type { CoveyError } from '../api/errors.ts'

/** Where a result goes. A promise's two functions fit. */
export interface Sink<Result> {
  resolve(result: Result): void
  reject(error: CoveyError): void
}

/** A result that needs no promise when it is there at once. */
export type Eventually<Result> = Result | Promise<Result>

export function mapped<Outcome, Result>(
  outcome: Eventually<Outcome>,
  change: (outcome: Outcome) => Result,
): Eventually<Result> {
  return outcome instanceof Promise ? outcome.then(change) : change(outcome)
}

/** Passes an outcome to a sink, on paths that are not worth keeping free of promises. */
export function pipe<Outcome>(outcome: Eventually<Outcome>, sink: Sink<Outcome>): void {
  if (outcome instanceof Promise)
    outcome.then(
      (one) => sink.resolve(one),
      (error) => sink.reject(error),
    )
  else sink.resolve(outcome)
}
