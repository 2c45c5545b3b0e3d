import { Phase } from '../../base/generated/covey/v1/control.ts'
import { haveSameIds } from '../../cluster/layout/layouts.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Marks } from '../values/page.ts'
import type { Holding } from './holding.ts'

/** What a new layout asks of this member's copies, by partition. Tables with the same numbers of replicas share it. */
export class CopySteps {
  /** Held here. A complete copy stays, and any other starts empty. */
  readonly #kept: number[] = []
  /** Held here, by a copy that may have missed writes. */
  readonly #emptied: number[] = []
  /** Being filled or phased out, as before. */
  readonly #received: number[] = []
  /** To be filled from the start. */
  readonly #refilled: number[] = []
  readonly #released: number[] = []

  /** `tableBefore` is the table's id in `previous`, if it had one. */
  constructor(view: View, table: number, previous: View | undefined, tableBefore: number | undefined) {
    // If this member skipped a layout, it may have missed writes made under it.
    const unbroken = previous?.layout.epoch === view.layout.epoch - 1
    const switched = view.layout.phase === Phase.PHASE_SWITCHED
    for (let partition = 0; partition < view.ring.partitions; partition++) {
      const route = view.route(table, partition)
      const before = tableBefore === undefined ? undefined : previous?.route(tableBefore, partition)
      if (route.heldHere) {
        const step = before?.heldHere || unbroken || switched ? this.#kept : this.#emptied
        step.push(partition)
      } else if (route.receivedHere) {
        // A holder that died may have served writes of its own that reached no other replica.
        const sameSource = switched || (before && haveSameIds(before.holders, route.holders))
        const step = unbroken && sameSource ? this.#received : this.#refilled
        step.push(partition)
      } else {
        this.#released.push(partition)
      }
    }
  }

  /** A copy that starts empty gets the marks `emptied`. */
  applyTo(holding: Holding, emptied: Marks): void {
    const startEmpty = (partition: number) => {
      holding.drop(partition)
      holding.complete(partition, emptied)
    }
    for (const partition of this.#kept) if (!holding.isComplete(partition)) startEmpty(partition)
    for (const partition of this.#emptied) startEmpty(partition)
    for (const partition of this.#received) holding.hold(partition)
    for (const partition of this.#refilled) {
      holding.drop(partition)
      holding.hold(partition)
    }
    for (const partition of this.#released) holding.drop(partition)
  }
}
