import { CoveyError } from '../../base/api/errors.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { RuntimeContext } from '../../base/runtime/context.ts'
import type { Eventually } from '../../base/runtime/sink.ts'

type Context = Pick<RuntimeContext, 'settings' | 'runtime' | 'budget'>

interface Lane {
  /** Resolves once every operation sent to the owner so far has ended. */
  ended: Promise<void>
  /** What the last write waits for. Callbacks on one promise run in order, so later operations stay behind it. */
  barrier: Promise<void> | undefined
  /** The barrier is still pending, so a write that joins it now leaves in one frame with the rest. */
  batching: boolean
  users: number
}

/**
 * An operation at a key's owner takes effect a round trip after it is called, and a write or local read at
 * once: unawaited, `incr(k); delete(k)` would leave 1. So writes and reads wait here for the owner's answers.
 * Operations at the owner wait only for writes, and a key with no such operation in flight costs nothing.
 */
export class KeyOrder {
  readonly #context: Context
  readonly #lanes = new Map<string, Lane>()
  readonly #locked = new Map<string, number>()
  #stopped = false

  constructor(context: Context) {
    this.#context = context
  }

  get idle(): boolean {
    return this.#lanes.size === 0
  }

  isBusy(key: string): boolean {
    return this.#lanes.size > 0 && this.#lanes.has(key) && !this.#locked.has(key)
  }

  /** Exempts a locked key: operations at the owner wait for the lock, so its holder must not wait for them. */
  noteLock(key: string): () => void {
    this.#locked.set(key, (this.#locked.get(key) ?? 0) + 1)
    return () => {
      const count = (this.#locked.get(key) as number) - 1
      if (count === 0) this.#locked.delete(key)
      else this.#locked.set(key, count)
    }
  }

  /** The key must be busy. */
  read<Result>(key: string, start: () => Eventually<Result>): Promise<Result> {
    const lane = this.#lanes.get(key) as Lane
    return this.#after(lane.ended, lane, key, 0, start)
  }

  /** The key must be busy. */
  write<Result>(key: string, valueBytes: number, start: () => Eventually<Result>): Promise<Result> {
    const lane = this.#lanes.get(key) as Lane
    lane.barrier = lane.ended
    return this.#after(lane.ended, lane, key, valueBytes, start)
  }

  /** A member may turn one frame away and take the next, so a plain write at the owner awaits earlier frames' answers. */
  writeAtOwner<Result>(key: string, valueBytes: number, start: () => Eventually<Result>): Eventually<Result> {
    if (this.#locked.size > 0 && this.#locked.has(key)) return start()
    const lane = this.#lanes.get(key)
    if (lane && !lane.batching) {
      lane.batching = true
      lane.barrier = lane.ended
      lane.barrier.then(() => {
        lane.batching = false
      })
    }
    return this.atOwner(key, start, valueBytes)
  }

  atOwner<Result>(key: string, start: () => Eventually<Result>, valueBytes = 0): Promise<Result> {
    const known = this.#lanes.get(key)
    const result = known?.barrier
      ? this.#after(known.barrier, known, key, valueBytes, start)
      : Promise.resolve(start())
    const leave = () => {
      this.#leave(lane, key)
      return earlier
    }
    const earlier = known?.ended
    const ended = result.then(leave, leave)
    const lane = known ?? { ended, barrier: undefined, batching: false, users: 0 }
    lane.ended = ended
    lane.users++
    this.#lanes.set(key, lane)
    return result
  }

  stop(): void {
    this.#stopped = true
  }

  #after<Result>(
    turn: Promise<void>,
    lane: Lane,
    key: string,
    valueBytes: number,
    start: () => Eventually<Result>,
  ): Promise<Result> {
    const { budget, runtime, settings } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    const bytes = OPERATION_BYTES + key.length + valueBytes
    budget.take(bytes)
    lane.users++
    return turn.then(() => {
      budget.release(bytes)
      this.#leave(lane, key)
      if (this.#stopped) throw closedError()
      if (runtime.now() < deadlineMs) return start()
      throw new CoveyError('TIMEOUT', 'the operation did not start: earlier ones on its key took too long')
    })
  }

  #leave(lane: Lane, key: string): void {
    if (--lane.users === 0) this.#lanes.delete(key)
  }
}
