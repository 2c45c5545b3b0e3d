import type { Runtime } from '../../base/runtime/runtime.ts'

/** Deadlines that are too short for the tick. Those in one millisecond share a timer. */
export class Alarms {
  readonly #runtime: Runtime
  readonly #byMs = new Map<number, Set<() => void>>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  /** Returns what cancels the alarm. None rings once the node has stopped. */
  set(atMs: number, ring: () => void): () => void {
    const rings = this.#ringsAt(Math.floor(atMs))
    rings.add(ring)
    return () => rings.delete(ring)
  }

  #ringsAt(atMs: number): Set<() => void> {
    const known = this.#byMs.get(atMs)
    if (known) return known
    const rings = new Set<() => void>()
    const ringAll = () => {
      this.#byMs.delete(atMs)
      for (const ring of rings) ring()
    }
    this.#byMs.set(atMs, rings)
    // Input is read first: after a stall of this process, the answers that came in time are still unread.
    this.#runtime.after(Math.max(0, atMs - this.#runtime.now()), () => this.#runtime.defer(ringAll))
    return rings
  }
}
