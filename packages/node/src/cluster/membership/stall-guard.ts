import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { Liveness } from './liveness.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view' | 'requestReview' | 'nextSerial'>

/** Well under the shortest silence that gets a member evicted, which is over three seconds. */
const STALL_MS = 2_000
/** After this long gossip has judged every silent member, so any that remains is only out of our own reach. */
const MAX_DOUBT_MS = 8_000

/**
 * A process that was paused may have been evicted meanwhile, and its copies outdated. So after a stall it
 * serves nothing until every member has confirmed that it still belongs.
 */
export class StallGuard {
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #messenger: Messenger
  #tickedAtMs: number
  #tickedAtWallMs: number
  #doubt: { round: number; confirmed: Set<number>; untilMs: number } | undefined

  constructor(context: Context, liveness: Liveness, messenger: Messenger) {
    this.#context = context
    this.#liveness = liveness
    this.#messenger = messenger
    this.#tickedAtMs = context.runtime.now()
    this.#tickedAtWallMs = context.runtime.wallNow()
  }

  get tickedAtMs(): number {
    return this.#tickedAtMs
  }

  get doubting(): boolean {
    return this.#doubt !== undefined
  }

  /** Reads the clock itself, since after a pause input may be handled before any timer. */
  get trusted(): boolean {
    const { view, runtime } = this.#context
    return view.members.size === 1 || (!this.#doubt && runtime.now() - this.#tickedAtMs < STALL_MS)
  }

  tick(nowMs: number): void {
    const { runtime, view } = this.#context
    const wallMs = runtime.wallNow()
    // The monotonic clock stands still while a machine is suspended.
    const stalledMs = Math.max(nowMs - this.#tickedAtMs, wallMs - this.#tickedAtWallMs)
    this.#tickedAtMs = nowMs
    this.#tickedAtWallMs = wallMs
    if (stalledMs >= STALL_MS) {
      this.#doubt = { round: this.#context.nextSerial(), confirmed: new Set(), untilMs: nowMs + MAX_DOUBT_MS }
      this.#liveness.refute()
    }
    if (!this.#doubt) return
    for (const member of view.others) {
      if (!this.#doubt.confirmed.has(member.memberId))
        this.#messenger.send(member, { poll: { round: this.#doubt.round } })
    }
  }

  onReply(memberId: number, round: number): void {
    if (round !== this.#doubt?.round) return
    this.#doubt.confirmed.add(memberId)
    this.#context.requestReview()
  }

  review(): void {
    const doubt = this.#doubt
    if (!doubt) return
    const { view, runtime } = this.#context
    const answered = view.others.every(
      ({ memberId }) => doubt.confirmed.has(memberId) || this.#liveness.isLost(memberId),
    )
    if (answered || runtime.now() >= doubt.untilMs) this.#doubt = undefined
  }

  /** A member that starts afresh has no old copies to distrust. */
  adopt({ fresh }: LayoutChange): void {
    if (fresh) this.#doubt = undefined
  }
}
