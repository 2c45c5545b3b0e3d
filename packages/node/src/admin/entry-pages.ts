import { CoveyError } from '../api/errors.ts'
import type { ExportedEntry } from '../api/types.ts'
import { type Page, toPages } from '../snapshot/records.ts'

/** One channel's export. The client asks for each page, so a slow reader costs no memory. */
export class EntryPages {
  #pages: AsyncGenerator<Page> | undefined
  #closed = false

  /** Abandons the export before it, if there is one. */
  begin(entries: AsyncIterable<ExportedEntry>): void {
    this.#abandon()
    if (!this.#closed) this.#pages = toPages(entries)
  }

  /** Bare bytes, as a page with the largest value would not fit inside an object. Empty at the end. */
  async next(): Promise<Uint8Array> {
    const pages = this.#pages
    if (pages === undefined) throw new CoveyError('INVALID_OPTION', 'no export is in progress')
    try {
      const step = await pages.next()
      if (pages !== this.#pages) throw new CoveyError('CLOSED', 'the export was abandoned')
      return step.done ? new Uint8Array(0) : step.value.bytes
    } catch (error) {
      // Asked again, a generator that has failed would pass for one that has ended.
      if (pages === this.#pages) this.#pages = undefined
      throw error
    }
  }

  close(): void {
    this.#closed = true
    this.#abandon()
  }

  #abandon(): void {
    this.#pages?.return(undefined).catch(() => {})
    this.#pages = undefined
  }
}
