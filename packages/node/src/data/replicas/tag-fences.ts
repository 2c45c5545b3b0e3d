import { RESERVED } from '../../base/codec/key.ts'
import { type Lease, Leases } from './leases.ts'
import { ANY_TAG } from './tag-records.ts'

/** An invalidation that this member has heard announced, and has yet to carry out. */
export interface Fence {
  /** The member that runs the invalidation, one at a time in each table. Negative for a call on a local table. */
  readonly caller: number
  /** Rises with each of the caller's tries. */
  readonly serial: number
  readonly tags: ReadonlySet<string>
  /** On the holding's clock. */
  readonly raisedAtMs: number
}

const WAIT = { id: 0, partition: 0, memberId: 0, untilMs: Number.POSITIVE_INFINITY }
/** The pages' queue. No entry has this key, which is a reserved one cut short. */
const PAGES = RESERVED

/**
 * Holds back operations on the entries that are about to be invalidated. An `update` or `incr` would otherwise
 * make a version above the invalidation's stamp from a value below it, and that version would stay.
 */
export class TagFences {
  /** By caller. */
  readonly #raised = new Map<number, Fence>()
  /** By member, the latest serial that it has ended. An announcement may arrive twice, and late. */
  readonly #ended = new Map<number, number>()
  /** One queue for each key, so that a key's operations keep their order. */
  readonly #queues = new Leases()
  readonly #queuedKeys = new Set<string>()

  /** Nothing has to wait. */
  get idle(): boolean {
    return this.#raised.size === 0
  }

  get raised(): Fence[] {
    return [...this.#raised.values()]
  }

  raise(fence: Fence): void {
    const { caller, serial } = fence
    if (serial > Math.max(this.#ended.get(caller) ?? 0, this.#raised.get(caller)?.serial ?? 0))
      this.#raised.set(caller, fence)
  }

  lift({ caller, serial }: Pick<Fence, 'caller' | 'serial'>): void {
    if (this.#raised.get(caller)?.serial !== serial) return
    this.#raised.delete(caller)
    if (caller > 0) this.#ended.set(caller, serial)
    for (const key of [...this.#queuedKeys]) {
      this.#queuedKeys.delete(key)
      const waiters = this.#queues.on(key)?.waiters.splice(0) ?? []
      this.#queues.release(key, WAIT.id)
      // Those that another fence holds back form a new queue.
      for (const waiter of waiters) waiter.run()
    }
  }

  /** What an operation on the key must wait for, if it involves these tags. */
  queueFor(key: string, tags: readonly string[] | undefined): Lease | undefined {
    if (this.idle) return undefined
    if (tags?.length && this.covers(tags)) this.#hold(key)
    return this.#queues.on(key)
  }

  /** What a page must wait for: the fences up to `askedAtMs` whose tags it may have. Later ones cannot starve it. */
  queueForPage(askedAtMs: number, mayHave: (tag: string) => boolean): Lease | undefined {
    const isFenced = this.raised.some(
      ({ raisedAtMs, tags }) => raisedAtMs <= askedAtMs && (tags.has(ANY_TAG) || [...tags].some(mayHave)),
    )
    if (!isFenced) return undefined
    this.#hold(PAGES)
    return this.#queues.on(PAGES)
  }

  expire(nowMs: number): void {
    this.#queues.expire(nowMs)
  }

  /** For a new layout, under which every waiter must find its owner again. */
  reset(isMember: (caller: number) => boolean): void {
    for (const caller of this.#ended.keys()) if (!isMember(caller)) this.#ended.delete(caller)
    this.#queuedKeys.clear()
    this.#queues.reset(() => false)
  }

  #hold(key: string): void {
    this.#queues.grant(key, WAIT)
    this.#queuedKeys.add(key)
  }

  covers(tags: readonly string[]): boolean {
    for (const fence of this.#raised.values())
      if (fence.tags.has(ANY_TAG) || tags.some((tag) => fence.tags.has(tag))) return true
    return false
  }
}
