import type { Allowance } from './allowance.ts'
import type { ValueForm } from './value-form.ts'

/** One try at getting a key's value, which this process's callers share. */
export interface PendingLoad {
  /** Handles share a load only if they agree on this. */
  readonly variant: string
  /** Gives nothing if the load found another running, or is no longer the only one. */
  readonly shared: Promise<LoadResult | undefined>
  /** It waits for a load that runs in another process. */
  readonly patient: boolean
  readonly allowance: Allowance | undefined
  /** This process has begun a change of the key, which callers from now on must see. */
  outdate(): void
}

export interface LoadResult {
  /** Gives each caller a copy of its own, unless the value could not be stored. */
  value(form: ValueForm): unknown
  /**
   * Callers with a serial number up to this began before the value was last known to be current. For a later caller,
   * a write may have finished in between.
   */
  readonly goodUpTo: number
  /** The loader ran without the cache. */
  readonly bypassed?: boolean
}

/** The loads of one table in this process, by stored key. */
export class PendingLoads {
  readonly #byKey = new Map<string, PendingLoad[]>()

  get size(): number {
    return this.#byKey.size
  }

  find(key: string, variant: string): PendingLoad | undefined {
    return this.#byKey.get(key)?.find((load) => load.variant === variant)
  }

  add(key: string, load: PendingLoad): void {
    this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), load])
  }

  delete(key: string, load: PendingLoad): void {
    const others = this.#byKey.get(key)?.filter((other) => other !== load)
    if (others?.length) this.#byKey.set(key, others)
    else this.#byKey.delete(key)
  }

  outdate(key: string): void {
    if (this.#byKey.size > 0) for (const load of this.#byKey.get(key) ?? []) load.outdate()
  }

  outdateAll(): void {
    for (const key of this.#byKey.keys()) this.outdate(key)
  }
}
