import { setTimeout } from 'node:timers'
import { CoveyError } from '@covey/node'
import type { ErrorListener } from '../store.ts'
import { localNowMs } from './shared-clock.ts'
import { type Bucket, hashTag, merge, repeat, revalidation } from './tag-bucket.ts'

const RETRY_MS = 1000

type Send = (index: number, bucket: Bucket, isFirst: boolean) => Promise<void>

/** Keeps this process's revalidations until the cluster has them, or the old pages would be back after an outage. */
export class Revalidations {
  /** By index, and on this process's clock. Buckets have a bound, so this has too. */
  readonly #unsent = new Map<number, Bucket>()
  readonly #sending = new Map<Bucket, Promise<void>>()
  readonly #send: Send
  readonly #onError: ErrorListener
  #retry: NodeJS.Timeout | undefined

  constructor(send: Send, onError: ErrorListener) {
    this.#send = send
    this.#onError = onError
  }

  unsent(index: number): Bucket | undefined {
    return this.#unsent.get(index)
  }

  /** Resolves once the cluster has them, and rejects if the first try fails. */
  async add(tags: readonly string[], graceMs: number): Promise<void> {
    const nowMs = localNowMs()
    const hashed = tags.map(hashTag)
    for (const { bucket, id } of hashed) {
      const [earlier, added] = [this.#unsent.get(bucket), revalidation(id, nowMs, graceMs)]
      this.#unsent.set(bucket, earlier ? merge(earlier, added) : added)
    }
    // Next tells both handlers in one turn, and they share one write.
    await Promise.resolve()
    await this.#flush(new Set(hashed.map(({ bucket }) => bucket)))
  }

  async #flush(indexes: ReadonlySet<number>): Promise<void> {
    const due = [...this.#unsent].filter(([index]) => indexes.has(index))
    try {
      await Promise.all(due.map(([index, bucket]) => this.#share(index, bucket)))
    } catch (error) {
      if (!(error instanceof CoveyError && error.code === 'CLOSED')) this.#retryLater()
      throw error
    }
  }

  #share(index: number, bucket: Bucket): Promise<void> {
    const sending =
      this.#sending.get(bucket) ?? this.#sendTwice(index, bucket).finally(() => this.#sending.delete(bucket))
    this.#sending.set(bucket, sending)
    return sending
  }

  /** Until the first write arrives, another instance can build a new page from the old data. The second covers that. */
  async #sendTwice(index: number, bucket: Bucket): Promise<void> {
    await this.#send(index, bucket, true)
    await this.#send(index, repeat(bucket, localNowMs()), false)
    if (this.#unsent.get(index) === bucket) this.#unsent.delete(index)
  }

  #retryLater(): void {
    this.#retry ??= setTimeout(() => {
      this.#retry = undefined
      this.#flush(new Set(this.#unsent.keys())).catch(this.#onError)
    }, RETRY_MS).unref()
  }
}
