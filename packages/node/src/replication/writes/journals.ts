import { Journal } from '@covey/crdt'
import type { ClusterContext } from '../../cluster/layout/context.ts'

type Context = Pick<ClusterContext, 'view'>

/** One journal per replica set. Every layout starts fresh journals, so no Yjs client id outlives its member. */
export class Journals {
  readonly #context: Context
  #byName = new Map<string, Journal>()
  #ended: Journal[] = []

  constructor(context: Context) {
    this.#context = context
  }

  named(name: string): Journal {
    let journal = this.#byName.get(name)
    if (!journal) {
      const { view } = this.#context
      journal = new Journal(view.positionOf(view.me))
      this.#byName.set(name, journal)
    }
    return journal
  }

  adopt(): void {
    this.#ended = [...this.#byName.values()]
    this.#byName = new Map()
  }

  /** Gives up the journals of the layout that has just ended. */
  takeEnded(): Journal[] {
    return this.#ended.splice(0)
  }
}
