import type { Stored } from '@covey/storage'
import { MessageWriter, type Origin, type Packed, type Run, selectRuns } from './messages.ts'
import type { Recipient } from './recipient.ts'

const MAX_ROUTES = 4_096

interface Route {
  readonly recipients: readonly Recipient[]
  readonly receivers: number
}

interface RoutedRun extends Run {
  readonly route: Route
}

/** Collects messages into a batch, and gives each recipient the part of it that it has asked for. */
export class FanOut {
  readonly #recipients: () => readonly Recipient[]
  readonly #routes = new Map<string, Route>()
  readonly #writer = new MessageWriter<RoutedRun>((topic, start) => ({
    topic,
    start,
    end: start,
    route: this.#routeOf(topic),
  }))

  constructor(recipients: () => readonly Recipient[]) {
    this.#recipients = recipients
  }

  get bytes(): number {
    return this.#writer.length
  }

  /** Returns the number of receivers. */
  add(origin: Origin, topic: string, value: Stored): number {
    return this.#writer.add(origin, topic, value).route.receivers
  }

  /** Hands the batch out, and returns it whole. */
  seal(): Packed {
    const packed = this.#writer.take()
    const chosen = new Map<Recipient, Run[]>()
    for (const run of packed.runs) {
      for (const recipient of run.route.recipients) {
        const runs = chosen.get(recipient)
        if (runs) runs.push(run)
        else chosen.set(recipient, [run])
      }
    }
    for (const [recipient, runs] of chosen) recipient.push(selectRuns(packed, runs), recipient.version)
    return packed
  }

  /** Call with no batch open, when the recipients or their interests change. */
  forgetRoutes(): void {
    this.#routes.clear()
  }

  #routeOf(topic: string): Route {
    const known = this.#routes.get(topic)
    if (known) return known
    const route = { recipients: [] as Recipient[], receivers: 0 }
    for (const recipient of this.#recipients()) {
      const counts = recipient.interests.matching(topic)
      if (counts.length > 0) route.recipients.push(recipient)
      if (recipient.connected) for (const count of counts) route.receivers += count
    }
    if (this.#routes.size >= MAX_ROUTES) this.#routes.clear()
    this.#routes.set(topic, route)
    return route
  }
}
