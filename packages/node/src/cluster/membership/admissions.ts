import type { Admit } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import { lastCut } from '../layout/layouts.ts'
import type { Admission } from '../layout/plan.ts'
import { nameTaken } from '../links/handshake.ts'
import type { Liveness } from './liveness.ts'
import type { Messenger } from './messenger.ts'
import { ZoneBar } from './zone-bar.ts'

type Context = Pick<ClusterContext, 'runtime' | 'clock' | 'view' | 'requestReview' | 'nextSerial'>

/** Bounds the error with which a joining cluster's versions and lifetimes move onto our clock. */
const MAX_ROUND_TRIP_MS = 1_000
const MAX_CONTESTS = 256

/** Decides, at the coordinator, which requests to join go into the next layout. */
export class Admissions {
  /** The cluster is shutting down, and nobody would tell a new member. */
  closed = false
  readonly zoneBar: ZoneBar
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #messenger: Messenger
  /** By name. */
  readonly #waiting = new Map<string, Admission>()
  /** Claims to a name that a member already has, by the claiming process. */
  readonly #contests = new Map<number, { round: number; answered: boolean }>()

  constructor(context: Context, liveness: Liveness, messenger: Messenger) {
    this.zoneBar = new ZoneBar(context)
    this.#context = context
    this.#liveness = liveness
    this.#messenger = messenger
  }

  onAdmit(admit: Admit, theirTimeMs: number): void {
    const { view, clock } = this.#context
    const { member } = admit
    if (!member || view.withProcess(member.process)) return
    this.zoneBar.onAdmit(member)
    const roundTripMs = clock.nowMs() - theirTimeMs - admit.shiftMs
    if (admit.cut !== lastCut(view.layout).id || roundTripMs > MAX_ROUND_TRIP_MS) {
      this.#messenger.show(member)
      return
    }
    const twin = view.named(member.name)
    if (!twin || this.#liveness.isLost(twin.memberId)) {
      this.#contests.delete(member.process)
      this.#waiting.set(member.name, { ...admit, member })
      this.#context.requestReview()
      return
    }
    // Either the member has restarted and we have yet to notice, or two processes have one name.
    if (this.#contests.size >= MAX_CONTESTS) this.#contests.clear()
    const contest = this.#contests.get(member.process) ?? {
      round: this.#context.nextSerial(),
      answered: false,
    }
    this.#contests.set(member.process, contest)
    if (twin !== view.me) this.#messenger.send(twin, { poll: { round: contest.round } })
    if (!twin.leaving && (twin === view.me || contest.answered)) {
      this.#contests.delete(member.process)
      this.#messenger.send({ ...member, memberId: 0 }, { denial: nameTaken(twin).toJSON() })
    }
  }

  /** Only an answer shows that a member lives: the kernel goes on sending what a dead process wrote. */
  onPollReply(round: number): void {
    for (const contest of this.#contests.values()) contest.answered ||= contest.round === round
  }

  /** Returns the requests that are still valid. The rest are dropped, since candidates ask again. */
  take(): Admission[] {
    const { view } = this.#context
    const admissions = [...this.#waiting.values()].filter(({ member, cut }) => {
      const twin = view.named(member.name)
      return cut === lastCut(view.layout).id && (!twin || this.#liveness.isLost(twin.memberId))
    })
    this.#waiting.clear()
    return this.closed ? [] : admissions.filter(({ member }) => this.zoneBar.admits(member))
  }
}
