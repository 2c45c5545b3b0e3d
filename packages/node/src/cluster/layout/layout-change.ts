import type { Relation } from './sides.ts'
import type { View } from './view.ts'

/** What every part hears when its process takes up a new layout. The context has the new view by then. */
export interface LayoutChange {
  readonly previous: View
  /** The process starts afresh: no peer knows its earlier streams or requests. */
  readonly fresh: boolean
  /** Set when a member has changed sides in a heal, or joined another cluster. */
  readonly crossing?: Crossing
}

export interface Crossing extends Relation {
  /** A stamp on the new cluster's clock, above every change that the member brings along. */
  readonly frozenAt: number
}
