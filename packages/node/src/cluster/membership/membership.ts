import type { Definition } from '@covey/crdt'
import { errorFromWire } from '../../base/api/errors.ts'
import type {
  Control,
  Detach,
  Identity,
  Layout,
  Member,
  Progress,
} from '../../base/generated/covey/v1/control.ts'
import { Parts, TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { hasMember } from '../layout/layouts.ts'
import type { LinkContext } from '../links/context.ts'
import { Admissions } from './admissions.ts'
import { Contacts } from './contacts.ts'
import { Coordinator } from './coordinator.ts'
import { Liveness } from './liveness.ts'
import { Meetings, type Transitions } from './meetings.ts'
import { Messenger } from './messenger.ts'
import { Releases } from './releases.ts'
import { type Quiescence, Settling } from './settling.ts'
import { StallGuard } from './stall-guard.ts'
import { Succession } from './succession.ts'

type Context = Pick<
  LinkContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'network'
  | 'detours'
  | 'requestReview'
  | 'nextSerial'
>

const REPEAT_MS = 2 * TICK_MS

/** What membership needs to know of the data, and to do to it. */
export interface DataState extends Transitions, Quiescence {
  /** This member has finished what the current layout asks of it. */
  isDone(): boolean
  isWritten(): boolean
}

/** The control lane of one member: routes each message to its part, and reports progress to the coordinator. */
export class Membership {
  readonly messenger: Messenger
  readonly liveness: Liveness
  readonly guard: StallGuard
  readonly meetings: Meetings
  readonly settling: Settling
  readonly contacts: Contacts
  readonly releases: Releases
  readonly admissions: Admissions
  /** Set once this member's own operations have ended, and it wants to hand off. */
  leaving = false
  readonly #context: Context
  readonly #data: DataState
  readonly #succession: Succession
  readonly #coordinator: Coordinator
  readonly #parts: Parts<LayoutChange>
  #reported = { text: '', atMs: 0 }

  constructor(context: Context, data: DataState) {
    this.#context = context
    this.#data = data
    this.messenger = new Messenger(context, (process, outage) => {
      const member = context.view.withProcess(process)
      if (member) this.liveness.noteOutage(member.memberId, outage)
    })
    this.liveness = new Liveness(context, this.messenger)
    this.guard = new StallGuard(context, this.liveness, this.messenger)
    this.meetings = new Meetings(context, this.liveness, this.messenger, this.guard, data)
    this.settling = new Settling(context, this.messenger, data)
    this.#succession = new Succession(context, this.liveness, this.messenger)
    this.admissions = new Admissions(context, this.liveness, this.messenger)
    this.releases = new Releases(context)
    this.#coordinator = new Coordinator(context, this.liveness, this.admissions, this.releases)
    this.contacts = new Contacts(context, this.messenger, this.meetings.blocked)
    // The guard comes early, so that the first gossip after a stall already refutes the suspicion.
    this.#parts = new Parts<LayoutChange>([
      this.messenger,
      this.guard,
      this.liveness,
      this.meetings,
      this.settling,
      this.#succession,
      this.admissions.zoneBar,
      this.#coordinator,
      this.contacts,
      this.releases,
    ])
  }

  /** No member is in doubt, and this one is staying where it is. */
  get undisturbed(): boolean {
    const { view } = this.#context
    const everyoneAnswers = view.layout.members.every(({ memberId }) => this.liveness.isAlive(memberId))
    return everyoneAnswers && this.guard.trusted && !this.meetings.candidacy && !this.leaving
  }

  receive(from: Identity, control: Control): void {
    if (control.meet) this.meetings.onMeet(from, control, control.meet)
    this.releases.hear(from)
    const { toMemberId } = control
    if (toMemberId !== 0 && toMemberId !== this.#context.view.memberId) {
      // If we applied for that id, it is not vacated: our layout makes the sender show its own, which admits us.
      this.messenger.show(from, {
        vacatedMemberId: toMemberId === this.meetings.candidacy?.memberId ? 0 : toMemberId,
      })
      return
    }
    if (control.denial) {
      this.meetings.onDenial(from, errorFromWire(control.denial))
      return
    }
    // A disconnected process would ask to join if shown our layout. Only one that counts us as a member sees it.
    if (toMemberId === 0 && this.meetings.isBlocked(control.meet?.layout?.members ?? [from])) {
      if (control.admit) this.meetings.turnAway(from)
      if (!this.#context.view.members.has(control.memberId)) return
    }
    if (control.admit && !this.meetings.candidacy) this.admissions.onAdmit(control.admit, control.timeMs)
    const member = this.#context.view.members.get(control.memberId)
    if (member && !this.liveness.isGone(member.memberId)) this.#receiveFromMember(member, control)
    if (control.layoutId !== this.#context.view.layout.id) this.messenger.show(from)
  }

  define(table: string, definition: Definition): void {
    const define = { table, options: JSON.stringify(definition) }
    const { coordinator } = this.liveness
    if (coordinator !== this.#context.view.me) {
      this.messenger.send(coordinator, { define })
      return
    }
    this.#coordinator.onDefine(define)
    this.#context.requestReview()
  }

  adopt(change: LayoutChange): void {
    this.#parts.adopt(change)
  }

  tick(nowMs: number): void {
    this.#parts.tick(nowMs)
  }

  review(): void {
    this.#parts.review()
    this.meetings.candidacy?.ask(this.leaving, this.#data.isWritten())
    this.#report()
    const layout = this.#succession.claim(REPEAT_MS) ? this.#coordinator.plan() : undefined
    if (layout) this.#issue(layout)
  }

  #receiveFromMember(member: Member, control: Control): void {
    const { memberId } = member
    this.#context.clock.observeTime(control.timeMs)
    this.liveness.hear(memberId, control.gossip)
    if (control.takeover) this.#succession.onTakeover(member, control.takeover)
    if (control.pledge?.layout) {
      this.#succession.onPledge(member)
      this.meetings.onLayout(member, control, control.pledge.layout)
    }
    if (control.progress) this.#coordinator.onProgress(memberId, control.layoutId, control.progress)
    if (control.define) this.#coordinator.onDefine(control.define)
    if (control.progress || control.define) this.#context.requestReview()
    if (control.poll && !this.liveness.isLost(memberId)) this.settling.onPoll(member, control.poll.round)
    if (control.pollReply) {
      this.admissions.onPollReply(control.pollReply.round)
      this.guard.onReply(memberId, control.pollReply.round)
      this.settling.onReply(memberId, control.layoutId, control.pollReply)
    }
    if (control.detach) this.#onDetach(member, control.detach)
  }

  /** Other members forward a `Detach`, since the link between its sender and its target may be broken. */
  #onDetach(sender: Member, { memberId, relayed }: Detach): void {
    const { view } = this.#context
    const member = view.members.get(memberId)
    if (member === view.me) this.meetings.detach()
    else if (member && member !== sender && !relayed)
      this.messenger.send(member, { detach: { memberId, relayed: true } })
  }

  /** Tells the coordinator what it needs from us: at once when that changes, and again until it acts. */
  #report(): void {
    const { view, runtime } = this.#context
    const progress: Progress = {
      done: !view.balanced && this.#data.isDone(),
      leaving: this.leaving && !view.me.leaving,
      written: !view.layout.written && this.#data.isWritten(),
      gone: this.liveness.gone,
    }
    if (!progress.done && !progress.leaving && !progress.written && progress.gone.length === 0) return
    const { coordinator } = this.liveness
    if (coordinator === view.me) {
      this.#coordinator.onProgress(view.memberId, view.layout.id, progress)
      return
    }
    const text = JSON.stringify([view.layout.id, coordinator.memberId, progress])
    if (text === this.#reported.text && runtime.now() - this.#reported.atMs < REPEAT_MS) return
    this.#reported = { text, atMs: runtime.now() }
    this.messenger.send(coordinator, { progress })
  }

  #issue(layout: Layout): void {
    const { view } = this.#context
    // Members that are leaving or known to be gone may be reachable, and the layout spares them a wait for gossip.
    const told = view.others.filter(({ memberId, leaving }) => leaving || this.liveness.isGone(memberId))
    const staying = hasMember(layout.members, view.memberId)
    if (staying) this.#data.follow(layout)
    for (const member of [
      ...layout.members,
      ...told.filter(({ memberId }) => !hasMember(layout.members, memberId)),
    ]) {
      if (member.memberId !== view.memberId) this.messenger.meet(member, { layout })
    }
    if (!staying) this.#data.released()
  }
}
