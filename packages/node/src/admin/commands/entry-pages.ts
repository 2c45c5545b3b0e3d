import { CoveyError } from '../../base/api/errors.ts'
import type { ExportedEntry } from '../../base/api/types.ts'
import { type Page, toPages } from '../../persistence/snapshot/records.ts'

/** One channel's export. The client asks for each page, so a slow reader costs no memory. */
export class EntryPages {
  #pages: AsyncGenerator<Page> | undefined
  #closed = false

  /** Cancels the previous export, if there is one. */
  begin(entries: AsyncIterable<ExportedEntry>): void {
    this.#cancel()
    if (!this.#closed) this.#pages = toPages(entries)
  }

  /** The next page, empty at the end. It is bare bytes, since the largest page would not fit inside an object. */
  async next(): Promise<Uint8Array> {
    const pages = this.#pages
    if (pages === undefined) throw new CoveyError('INVALID_OPTION', 'no export is in progress')
    try {
      const step = await pages.next()
      if (pages !== this.#pages) throw new CoveyError('CLOSED', 'the export was abandoned')
      return step.done ? new Uint8Array(0) : step.value.bytes
    } catch (error) {
      // The failed generator is dropped, since its next step would report a normal end.
      if (pages === this.#pages) this.#pages = undefined
      throw error
    }
  }

  close(): void {
    this.#closed = true
    this.#cancel()
  }

  #cancel(): void {
    this.#pages?.return(undefined).catch(() => {})
    this.#pages = undefined
  }
}
