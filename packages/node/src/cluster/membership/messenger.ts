import { Kind, Status } from '@covey/gossip'
import type { Control, Identity, Meet, Member } from '../../base/generated/covey/v1/control.ts'
import { Lane } from '../../base/generated/covey/v1/peer.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { LinkContext } from '../links/context.ts'
import { type Outage, Outbound } from '../links/outbound.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'reporter' | 'clock' | 'view' | 'network' | 'detours' | 'nextSerial'
>

/** Every control message is repeated until it has its effect, so a stuck link may simply lose them. */
const MAX_QUEUED_BYTES = 1024 * 1024
const STRANGER_IDLE_MS = 5_000
const SHOW_EVERY_MS = 150
/** A link is watched for silence this long after a message that matters, which is enough to get it pinged. */
const WATCH_MS = 700
/**
 * A stream whose ping has gone unanswered for a second is dialled again. Were it to go on delivering one way,
 * gossip would keep a member with which nobody can exchange data.
 */
const MAX_QUIET_TICKS = 15

export type Body = Omit<Control, 'memberId' | 'toMemberId' | 'layoutId' | 'epoch' | 'timeMs'>
/** With `memberId`, only the member with that id takes the message. Another cluster's `members` may carry a detour. */
export type Addressee = Identity & { memberId?: number; members?: readonly Member[] }

interface Link {
  readonly outbound: Outbound
  members: readonly Member[] | undefined
  usedAtMs: number
  watchedUntilMs: number
  shownAtMs: number
  shownLayoutId: number
}

/** Sends on the control lane, to members and to strangers: processes outside the layout. */
export class Messenger {
  readonly #context: Context
  readonly #onOutage: (process: number, outage: Outage) => void
  /** By process. */
  readonly #links = new Map<number, Link>()

  constructor(context: Context, onOutage: (process: number, outage: Outage) => void) {
    this.#context = context
    this.#onOutage = onOutage
  }

  send(to: Addressee, body: Body): void {
    const { view, clock, runtime } = this.#context
    const link = this.#linkTo(to)
    link.usedAtMs = runtime.now()
    link.members = to.members ?? link.members
    this.#watch(link, to, body)
    link.outbound.dial()
    if (link.outbound.queuedBytes > MAX_QUEUED_BYTES) return
    const { id, epoch } = view.layout
    link.outbound.send({
      control: {
        memberId: view.memberId,
        toMemberId: to.memberId ?? 0,
        layoutId: id,
        epoch,
        timeMs: clock.nowMs(),
        ...body,
      },
    })
  }

  /** Sends our layout in a `Meet` message, with any of its other fields. */
  meet({ name, address, process }: Identity, extras: Partial<Meet> = {}): void {
    const { view, runtime } = this.#context
    const to = { name, address, process }
    const link = this.#linkTo(to)
    link.shownAtMs = runtime.now()
    link.shownLayoutId = view.layout.id
    this.send(to, {
      meet: { layout: view.layout, welcomed: [], vacatedMemberId: 0, introduced: [], ...extras },
    })
  }

  /** Like `meet`, but rate-limited, so that two processes that disagree do not answer each other without end. */
  show(to: Identity, extras?: Partial<Meet>): void {
    const { view, runtime } = this.#context
    const link = this.#linkTo(to)
    if (link.shownLayoutId !== view.layout.id || runtime.now() - link.shownAtMs >= SHOW_EVERY_MS) {
      this.meet(to, extras)
    }
  }

  /** Closes the links to lost members: TCP backs off for long after a split, but a new connection works at once. */
  adopt({ previous }: LayoutChange): void {
    for (const { process, leaving } of previous.others) {
      if (
        leaving ||
        this.#context.view.withProcess(process) ||
        previous.memberId !== this.#context.view.memberId
      )
        continue
      this.#close(process)
    }
  }

  tick(nowMs: number): void {
    for (const [process, { outbound, members, usedAtMs, watchedUntilMs }] of this.#links) {
      if (nowMs - usedAtMs > STRANGER_IDLE_MS && !this.#context.view.withProcess(process)) {
        this.#close(process)
        continue
      }
      // A doubted peer is pinged: two one-way streams would satisfy gossip while the data lane is silent.
      const doubted = outbound.open && this.#context.detours.doubts(process)
      outbound.tick(doubted || nowMs < watchedUntilMs, false, members)
      if (outbound.open && outbound.quietTicks >= MAX_QUIET_TICKS) outbound.drop('has fallen silent')
    }
  }

  /** Starts watching a link for silence. Gossip checks its own links, so only accusations and ping requests count. */
  #watch(link: Link, { memberId }: Addressee, { gossip }: Body): void {
    const { view, runtime } = this.#context
    const unanswering = gossip?.kind === Kind.pingRequest ? view.members.get(gossip.target) : undefined
    if (unanswering) this.#linkTo(unanswering).watchedUntilMs = runtime.now() + WATCH_MS
    if (!gossip || gossip.rumors.some(({ member, status }) => member === memberId && status !== Status.alive))
      link.watchedUntilMs = runtime.now() + WATCH_MS
  }

  #close(process: number): void {
    this.#links.get(process)?.outbound.close()
    this.#links.delete(process)
  }

  #linkTo(peer: Identity): Link {
    let link = this.#links.get(peer.process)
    if (!link) {
      const outbound = new Outbound(this.#context, peer, Lane.LANE_CONTROL, {
        onDown: (outage) => {
          // Redial, since a refused connection tells a killed process from a broken stream.
          if (outage.kind === 'dropped' && this.#context.view.withProcess(peer.process)) outbound.dial()
          this.#onOutage(peer.process, outage)
        },
      })
      const usedAtMs = this.#context.runtime.now()
      link = { outbound, members: undefined, usedAtMs, watchedUntilMs: 0, shownAtMs: 0, shownLayoutId: 0 }
      this.#links.set(peer.process, link)
    }
    return link
  }
}
