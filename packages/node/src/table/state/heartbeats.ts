import type { Runtime } from '../../base/runtime/runtime.ts'

/** A running load, which can reach its key's owner. */
export interface Beat {
  readonly everyMs: number
  send(): Promise<unknown>
}

/**
 * Shows each owner that this process is alive while it holds leases of loads there, however many. Callers with
 * `failOpen` in other processes then wait for a slow loader, and not for a frozen process.
 */
export class Heartbeats {
  readonly #runtime: Runtime
  /** By the owner's member id. */
  readonly #beats = new Map<number, Set<Beat>>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  /** Returns what ends the load's beats. */
  add(owner: number, beat: Beat): () => void {
    const known = this.#beats.get(owner)
    const beats = known ?? new Set()
    this.#beats.set(owner, beats.add(beat))
    if (!known) this.#sendLater(owner, beats, beat.everyMs)
    return () => beats.delete(beat)
  }

  #sendLater(owner: number, beats: Set<Beat>, delayMs: number): void {
    this.#runtime.after(delayMs, () => {
      const [beat] = beats
      if (!beat) {
        this.#beats.delete(owner)
        return
      }
      // They take turns, since one load's key may have got another owner.
      beats.delete(beat)
      beats.add(beat)
      const next = () => this.#sendLater(owner, beats, beat.everyMs)
      beat.send().then(next, next)
    })
  }
}
