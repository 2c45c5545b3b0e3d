/** How often a link that owes something is checked. */
export const CHECK_MS = 10
/** How long a link may be silent beyond its usual round trip. Lowering it sends more reads twice. */
const PATIENCE_MS = 40
/** The usual round trip rises by at most this much for each answer, so that a stall does not become usual. */
const MAX_RISE_MS = 2

/**
 * Notices within moments that one link's member has stopped answering, long before gossip would. Silence is
 * counted in checks, each in a turn of its own, so a process that is busy itself blames nobody.
 */
export class StallDetector {
  /** Answers are overdue. The member may be well, and waiting for another's acknowledgement. */
  overdue = false
  /** A read is overdue, which a running member answers at once. Only a sign of life ends this. */
  stalled = false
  #overdueMs = 0
  #stalledMs = 0
  #roundTripMs = 0
  #receivedBytes = 0

  hear(): void {
    this.overdue = this.stalled = false
    this.#overdueMs = this.#stalledMs = 0
  }

  timeRead(latencyMs: number): void {
    this.#roundTripMs = Math.min(latencyMs, this.#roundTripMs + MAX_RISE_MS)
  }

  /** Returns whether another check could find more. Part of a large frame is a sign of life too. */
  check(owesAnswer: boolean, owesRead: boolean, receivedBytes: number): boolean {
    if (receivedBytes !== this.#receivedBytes) this.hear()
    this.#receivedBytes = receivedBytes
    const patienceMs = PATIENCE_MS + this.#roundTripMs
    this.#overdueMs = owesAnswer ? this.#overdueMs + CHECK_MS : 0
    this.#stalledMs = owesRead ? this.#stalledMs + CHECK_MS : 0
    this.overdue = this.#overdueMs >= patienceMs
    this.stalled ||= this.#stalledMs >= patienceMs
    return (owesAnswer && !this.overdue) || (owesRead && !this.stalled)
  }
}
