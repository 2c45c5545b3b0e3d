import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { View } from '../../cluster/layout/view.ts'
import { LOCK_LEASE_MS, type LockClaim, RENEW } from '../../data/operations/locks.ts'
import type { Access } from '../state/access.ts'

const RENEW_EVERY_MS = 500
/** The holder's signal aborts this long before anyone else may get the lock. */
const MARGIN_MS = 1_000
/** Members that are dropped within this time of each other count as one side of a split. */
const SPLIT_SPREAD_MS = 10_000

/** When a lease that was asked for at this time ends for its holder, on the runtime's clock. */
export function validUntilMs(askedAtMs: number): number {
  return askedAtMs + LOCK_LEASE_MS - MARGIN_MS
}

/** Keeps a lock that this process has taken, and tells its holder when it can no longer be sure of it. */
export class LockKeeper {
  readonly signal: AbortSignal
  readonly #access: Access
  readonly #name: string
  readonly #key: string
  readonly #claim: LockClaim
  readonly #controller = new AbortController()
  #view: View
  #askedAtMs: number
  #renewing = false
  #lossesAtMs: number[] = []
  #lost = false
  #ended = false

  /** `view` and `askedAtMs` are from when the lock was asked for. */
  constructor(access: Access, name: string, key: string, claim: LockClaim, view: View, askedAtMs: number) {
    this.#access = access
    this.#name = name
    this.#key = key
    this.#claim = claim
    this.#view = view
    this.#askedAtMs = askedAtMs
    this.signal = reviewedBefore(this.#controller.signal, () => this.#review())
    access.table.context.conditions
      .until(() => this.#keep(), Number.POSITIVE_INFINITY)
      .catch(() => this.#ended || this.#controller.abort(closedError()))
  }

  get lost(): boolean {
    this.#review()
    return this.#lost
  }

  end(): void {
    this.#ended = true
  }

  /** Runs at every tick and layout. Returns whether there is no more to do. */
  #keep(): boolean {
    if (this.#ended || this.lost) return true
    const nowMs = this.#access.table.context.runtime.now()
    if (!this.#renewing && nowMs - this.#askedAtMs >= RENEW_EVERY_MS) this.#renew(nowMs)
    return false
  }

  async #renew(askedAtMs: number): Promise<void> {
    this.#renewing = true
    try {
      const held = await this.#access.run(RENEW, this.#key, this.#claim, true)
      if (!held) this.#lose('another holder has it, or it had expired')
      // An answer that comes after the lease has ended does not close the gap.
      else if (!this.lost) this.#askedAtMs = askedAtMs
    } catch (thrown) {
      if (toCoveyError(thrown).code === 'INTERNAL') this.#access.table.context.reporter.failure(thrown)
    } finally {
      this.#renewing = false
    }
  }

  #review(): void {
    if (this.#ended || this.#lost) return
    const { context, state } = this.#access.table
    const nowMs = context.runtime.now()
    if (nowMs >= validUntilMs(this.#askedAtMs)) this.#lose('it could not be renewed in time')
    else if (context.view.memberId !== this.#view.memberId)
      this.#lose('this process has rejoined the cluster')
    else if (context.view !== this.#view && this.#isInMinority(context.view, nowMs))
      this.#lose('this process is cut off from most members')
    // The lock is still renewed, so that the function has time to stop.
    else if (state.closing) this.#controller.abort(closedError())
  }

  /** Without `minMembers`, a small side could renew the lock for ever. */
  #isInMinority(view: View, nowMs: number): boolean {
    const lost = this.#view.layout.members.filter(
      ({ memberId, leaving }) => !leaving && !view.members.has(memberId),
    )
    const recent = this.#lossesAtMs.filter((atMs) => nowMs - atMs < SPLIT_SPREAD_MS)
    this.#lossesAtMs = [...recent, ...lost.map(() => nowMs)]
    this.#view = view
    return this.#lossesAtMs.length > view.members.size
  }

  #lose(cause: string): void {
    if (this.#ended) return
    this.#lost = true
    this.#controller.abort(new CoveyError('LEASE_LOST', `the lock ${this.#name} is lost: ${cause}`))
  }
}

/** After a pause, the holder's own code may run before any timer of ours. Its look at the signal must still be right. */
function reviewedBefore(signal: AbortSignal, review: () => void): AbortSignal {
  const prototype: AbortSignal = Object.getPrototypeOf(signal)
  let reviewing = false
  const isAborted = (): boolean => {
    // Aborting reads the property too.
    if (!reviewing) {
      reviewing = true
      review()
      reviewing = false
    }
    return Reflect.get(prototype, 'aborted', signal)
  }
  const throwIfAborted = () => {
    if (isAborted()) throw signal.reason
  }
  return Object.defineProperties(signal, {
    aborted: { get: isAborted },
    throwIfAborted: { value: throwIfAborted },
  })
}
