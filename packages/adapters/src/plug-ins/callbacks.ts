import { callbackify } from 'node:util'
import { ignore } from '../checks.ts'

export type Callback<Result> = (error: Error | null, result?: Result) => void

/** The callback runs outside the promise, so what it throws is not taken for the store's failure. */
export function answer<Result>(callback: Callback<Result> | undefined, work: () => Promise<Result>): void {
  callbackify(work)(callback ?? ignore)
}
