const STEP = 0.25

/** Lifeguard's local health multiplier: a member that may itself be the problem probes more patiently. */
export class LocalHealth {
  readonly #maxMultiplier: number
  #multiplier = 1

  constructor(maxMultiplier: number) {
    this.#maxMultiplier = maxMultiplier
  }

  scale(durationMs: number): number {
    return durationMs * this.#multiplier
  }

  worsen(): void {
    this.#multiplier = Math.min(this.#maxMultiplier, this.#multiplier + STEP)
  }

  improve(): void {
    this.#multiplier = Math.max(1, this.#multiplier - STEP)
  }
}
