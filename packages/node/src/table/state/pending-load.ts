/** One try at getting a key's value, which this process's callers share. */
export type PendingLoad = Promise<LoadResult | undefined>

export interface LoadResult {
  /** Gives each caller a copy of its own. */
  value(): unknown
  /**
   * Callers with a serial number up to this began before the owner last confirmed the value. For a later caller,
   * a write may have finished in between.
   */
  readonly goodUpTo: number
}
