import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Data, JournalUpdate } from '../../base/generated/covey/v1/peer.ts'

/** The updates and requests that one link's next frame will carry. */
export class FrameDraft {
  readonly requests = new ByteWriter()
  updateBytes = 0
  #updates: JournalUpdate[] = []

  get empty(): boolean {
    return this.#updates.length === 0 && this.requests.length === 0
  }

  addUpdate(update: JournalUpdate): void {
    this.#updates.push(update)
    this.updateBytes += update.update.length
  }

  /** Empties the draft into the frame. */
  moveTo(data: Data): void {
    data.updates = this.#updates
    if (this.requests.length > 0) data.requests = this.requests.takePooled()
    this.#updates = []
    this.updateBytes = 0
  }
}
