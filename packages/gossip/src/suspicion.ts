import type { GossipSettings } from './settings.ts'

/** The time one incarnation of a member has left to refute. It shrinks as evidence comes in. */
export class Suspicion {
  readonly firstAccuser: number
  readonly #settings: GossipSettings
  readonly #confirmationsWanted: number
  readonly #confirmers = new Set<number>()
  #startedMs: number
  #refusedMs: number | undefined
  #rumoredDead = false

  constructor(accuser: number, memberCount: number, settings: GossipSettings, nowMs: number) {
    this.firstAccuser = accuser
    this.#settings = settings
    // Neither the suspect nor its first accuser can confirm.
    this.#confirmationsWanted = Math.min(settings.confirmations, memberCount - 2)
    this.#startedMs = nowMs
  }

  get rumoredDead(): boolean {
    return this.#rumoredDead
  }

  get deadlineMs(): number {
    const { minSuspicionMs, maxSuspicionMs, refusedSuspicionMs } = this.#settings
    const bySilenceMs =
      this.#startedMs + maxSuspicionMs - (maxSuspicionMs - minSuspicionMs) * this.#certainty()
    if (this.#refusedMs === undefined) return bySilenceMs
    return Math.min(bySilenceMs, this.#refusedMs + refusedSuspicionMs)
  }

  /** Returns whether this was news. */
  confirm(accuser: number): boolean {
    if (accuser === this.firstAccuser || this.#confirmers.has(accuser)) return false
    if (this.#confirmers.size >= this.#confirmationsWanted) return false
    this.#confirmers.add(accuser)
    return true
  }

  /**
   * Counts as every confirmation, and no more: the verdict may come from a member that was cut off, and
   * arrive just as the suspect begins a stall that it is entitled to survive.
   */
  noteRumorOfDeath(): void {
    this.#rumoredDead = true
  }

  noteRefusal(nowMs: number): void {
    this.#refusedMs ??= nowMs
  }

  restart(nowMs: number): void {
    this.#startedMs = nowMs
    if (this.#refusedMs !== undefined) this.#refusedMs = nowMs
  }

  #certainty(): number {
    if (this.#rumoredDead || this.#confirmers.size >= this.#confirmationsWanted) return 1
    return Math.log(this.#confirmers.size + 1) / Math.log(this.#confirmationsWanted + 1)
  }
}
