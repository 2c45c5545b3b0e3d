import { KeyQueue } from '../key-queue.ts'

/** A read from elsewhere, whose result is to be written to a store. */
export interface Fill {
  /** Runs `write`, unless the key was written since the fill began. */
  commit(write: () => Promise<unknown>): Promise<void>
  end(): void
}

/**
 * Keeps a fill from undoing a write. A fill reads v1, a delete runs, the fill writes v1: so a write spoils
 * every fill that it overlaps. A fill's write is slow, and a later delete overtakes it: so writes take turns.
 */
export class WriteOrder {
  readonly #queue = new KeyQueue()
  /** Those that are not spoiled. */
  readonly #fills = new Map<string, Set<Fill>>()

  write<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    this.#fills.delete(key)
    return this.#queue.run(key, task)
  }

  beginFill(key: string): Fill {
    const rivals = this.#fills.get(key) ?? new Set()
    const fill: Fill = {
      commit: async (write) => {
        if (this.#fills.get(key)?.has(fill)) await this.write(key, write)
      },
      end: () => {
        rivals.delete(fill)
        if (rivals.size === 0 && this.#fills.get(key) === rivals) this.#fills.delete(key)
      },
    }
    if (!this.#queue.isBusy(key)) this.#fills.set(key, rivals.add(fill))
    return fill
  }

  idle(): Promise<void> {
    return this.#queue.idle()
  }
}
