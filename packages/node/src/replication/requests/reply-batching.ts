import type { Runtime } from '../../base/runtime/runtime.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import type { DataLinks } from '../../cluster/links/data-links.ts'

/** Replies are split in two from this many on, since half as many reads are still worth a frame. */
export const MIN_SPLIT_REPLIES = 48

/*
 * Callers that are answered together ask again together, and then all wait. Answering half of them a turn
 * later makes two groups, and the process serves one while the other's requests are on their way.
 */
export class ReplyBatching {
  readonly #runtime: Runtime
  readonly #links: DataLinks
  #sinks: Sink<unknown>[] = []
  #results: unknown[] = []

  constructor(runtime: Runtime, links: DataLinks) {
    this.#runtime = runtime
    this.#links = links
  }

  add(sink: Sink<unknown>, result: unknown): void {
    this.#results.push(result)
    if (this.#sinks.push(sink) > 1) return
    this.#runtime.defer(() => {
      this.release()
      this.#links.flushAfterPromises()
    })
  }

  release(): void {
    const [sinks, results] = [this.#sinks, this.#results]
    this.#sinks = []
    this.#results = []
    for (let index = 0; index < sinks.length; index++) sinks[index]?.resolve(results[index])
  }
}
