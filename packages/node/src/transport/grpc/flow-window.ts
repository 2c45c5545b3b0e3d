import type { Http2Session, Http2Stream, Settings } from 'node:http2'
import { performance } from 'node:perf_hooks'
import { timers } from '../../base/runtime/system-timers.ts'

/** HTTP/2's default window, which the kernel's buffers can always take. */
const NARROW_BYTES = 65_535
/** A window of this size also tells the other end that the turn is now its own. */
const HAND_OVER_BYTES = NARROW_BYTES - 1
/** About 200 MB/s at a round trip of 10 ms. It is also what a paused stream may hold. */
export const MAX_WINDOW_BYTES = 2 * 1024 * 1024
/** A window doubles only if it fills this quickly, so on a slow link little queues ahead of a ping. */
const FILL_MS = 250
/** An end keeps the turn for this long, so that two busy directions share the time. */
const TURN_MS = 100

/*
 * Widens one end's flow-control window, which limits what the other end can send in each round trip.
 *
 * Node stops reading a session while a write is pending. If both windows were larger than the kernel's buffers,
 * two ends that both send a lot would wait on each other for ever. So the ends take turns: only the one with the
 * turn widens its window, and when it has much to send itself, it narrows it again and so hands the turn over.
 * The new window travels behind all that was sent under the old one, so the two never overlap.
 *
 * Compat 0.1: that release never hands the turn back, which leaves both windows as narrow as its own.
 */
export class FlowWindow {
  readonly #stream: Http2Stream
  readonly #session: Http2Session | undefined
  #hasTurn: boolean
  #turnIsNew = false
  #windowBytes = NARROW_BYTES
  #filledBytes = 0
  #fillingSinceMs = performance.now()

  /** The end that accepted the stream has the first turn. */
  constructor(stream: Http2Stream, hasTurn: boolean) {
    this.#stream = stream
    this.#session = stream.session
    this.#hasTurn = hasTurn
    stream.on('data', (chunk: Buffer) => this.#onRead(chunk.length))
    this.#session?.on('remoteSettings', ({ initialWindowSize }: Settings) => {
      if (initialWindowSize === HAND_OVER_BYTES && !this.#hasTurn) this.#takeTurn()
    })
  }

  /** Call after each write. */
  handOverIfBacklogged(): void {
    if (!this.#hasTurn || this.#turnIsNew || this.#stream.writableLength <= NARROW_BYTES) return
    this.#hasTurn = false
    this.#announce(HAND_OVER_BYTES)
  }

  #takeTurn(): void {
    this.#hasTurn = this.#turnIsNew = true
    this.#startFilling()
    this.#announce(this.#windowBytes)
    timers
      .setTimeout(() => {
        this.#turnIsNew = false
        this.handOverIfBacklogged()
      }, TURN_MS)
      .unref()
  }

  #onRead(bytes: number): void {
    if (!this.#hasTurn || this.#windowBytes === MAX_WINDOW_BYTES) return
    this.#filledBytes += bytes
    if (this.#filledBytes < this.#windowBytes) return
    if (performance.now() - this.#fillingSinceMs < FILL_MS) {
      this.#windowBytes = Math.min(2 * this.#windowBytes, MAX_WINDOW_BYTES)
      this.#announce(this.#windowBytes)
    }
    this.#startFilling()
  }

  #startFilling(): void {
    this.#filledBytes = 0
    this.#fillingSinceMs = performance.now()
  }

  #announce(windowBytes: number): void {
    const session = this.#session
    if (!session || session.destroyed) return
    // The connection has a window of its own, which is kept out of the way of its only stream's.
    if (windowBytes > NARROW_BYTES) session.setLocalWindowSize(2 * MAX_WINDOW_BYTES)
    session.settings({ initialWindowSize: windowBytes })
  }
}
