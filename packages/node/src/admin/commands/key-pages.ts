import { CoveyError } from '../../base/api/errors.ts'

/** The page size is low enough for a page of the longest keys to fit in one value. */
const PAGE_KEYS = 1_000

export interface KeyPage {
  keys: string[]
  /** Whether to ask for another page, which may turn out empty. */
  more: boolean
}

/** One channel's listing of keys. The client asks for each page, so a slow reader costs no memory. */
export class KeyPages {
  #iterator: AsyncIterator<string> | undefined
  #closed = false

  /** Cancels the previous listing, if there is one. */
  first(iterator: AsyncIterator<string> | undefined): Promise<KeyPage> | KeyPage {
    this.#cancel()
    if (iterator === undefined || this.#closed) return { keys: [], more: false }
    this.#iterator = iterator
    return this.next()
  }

  async next(): Promise<KeyPage> {
    const iterator = this.#iterator
    if (iterator === undefined) throw new CoveyError('INVALID_OPTION', 'no listing of keys is in progress')
    const keys: string[] = []
    while (keys.length < PAGE_KEYS) {
      const step = await iterator.next()
      if (iterator !== this.#iterator) throw new CoveyError('CLOSED', 'the listing of keys was abandoned')
      if (step.done) {
        this.#iterator = undefined
        return { keys, more: false }
      }
      keys.push(step.value)
    }
    return { keys, more: true }
  }

  close(): void {
    this.#closed = true
    this.#cancel()
  }

  #cancel(): void {
    // A failure is ignored, since no caller awaits a cancelled listing.
    this.#iterator?.return?.().catch(() => {})
    this.#iterator = undefined
  }
}
