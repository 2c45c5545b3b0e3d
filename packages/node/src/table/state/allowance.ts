import type { Alarms } from './alarms.ts'

export const LATE: unique symbol = Symbol('late')

/** The time that one call may spend waiting, over all its steps. They wait one at a time. */
export class Allowance {
  readonly #alarms: Alarms
  #deadlineMs: number
  #rearm: (() => void) | undefined

  constructor(alarms: Alarms, deadlineMs: number) {
    this.#alarms = alarms
    this.#deadlineMs = deadlineMs
  }

  get deadlineMs(): number {
    return this.#deadlineMs
  }

  set deadlineMs(deadlineMs: number) {
    this.#deadlineMs = deadlineMs
    this.#rearm?.()
  }

  /** The outcome of `work`, unless the time is up first. The work goes on either way. */
  wait<Result>(work: Promise<Result>): Promise<Result | typeof LATE> {
    return new Promise((resolve, reject) => {
      let cancel = () => {}
      const end = () => {
        cancel()
        if (this.#rearm === rearm) this.#rearm = undefined
      }
      const rearm = () => {
        cancel()
        cancel = this.#alarms.set(this.#deadlineMs, () => {
          end()
          resolve(LATE)
        })
      }
      this.#rearm = rearm
      rearm()
      work.then(resolve, reject).then(end)
    })
  }
}
