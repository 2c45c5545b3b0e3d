import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { keyFromBytes } from '../../base/codec/key-bytes.ts'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { Attachment, Subscriptions } from '../../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import type { Channel, ChannelHandler } from '../../transport/channels/network.ts'
import { Backlog } from './backlog.ts'
import { censusOf } from './census.ts'
import { FanOut } from './fan-out.ts'
import { type Filter, Interests } from './interests.ts'
import { maxQueueBytes } from './limits.ts'
import { type Origin, OWN, selectRuns } from './messages.ts'
import type { Census, Publisher } from './publisher.ts'
import { QueueMemory } from './queue-memory.ts'
import { OwnRecipient, type Recipient } from './recipient.ts'
import { MAX_LAG_MS, Session } from './session.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'conditions' | 'view' | 'requestReview'>

/** A subscriber that says nothing for this long loses its session, and begins its next with a gap. */
const ABANDONED_TICKS = 15_000 / TICK_MS
/** What a message counts for in a turn, besides its value. */
const MESSAGE_BYTES = 32
/** Past this much in one turn, `publish` resolves in the next. A loop of them would otherwise never let any leave. */
const YIELD_BYTES = 64 * 1024

/** Pushes what this member publishes, for itself or for clients, to the processes that subscribe. */
export class Broker implements Publisher {
  readonly own = new OwnRecipient()
  readonly census: Census = censusOf(() => this.#recipients())
  readonly #context: Context
  /** By process. */
  readonly #sessions = new Map<number, Session>()
  readonly #fanOut = new FanOut(() => this.#recipients())
  readonly #memory = new QueueMemory()
  readonly #backlog: Backlog
  readonly #endTurnSoon: () => void
  #epoch: number
  #turnBytes = 0
  #nextTurn: { readonly begun: Promise<void>; begin(): void } | undefined
  #endedAtMs: number | undefined
  #flushes = 0

  constructor(context: Context) {
    this.#context = context
    this.#backlog = new Backlog(maxQueueBytes(context.limits) / 2)
    this.#endTurnSoon = oncePerTurn(context.runtime, () => this.#endTurn())
    this.#epoch = context.view.layout.epoch
  }

  /** This member is departing, and takes no more messages. */
  get ended(): boolean {
    return this.#endedAtMs !== undefined
  }

  publish(topic: string, value: Stored): Eventually<number> {
    const maxBytes = maxQueueBytes(this.#context.limits)
    if (this.#turnBytes >= maxBytes) {
      const message = `messages published in one turn of the event loop may take ${maxBytes} bytes: await some of them`
      throw new CoveyError('OVERLOADED', message)
    }
    this.#turnBytes += MESSAGE_BYTES + roughBytes(value)
    const receivers = this.add(OWN, topic, value)
    return this.#turnBytes < YIELD_BYTES ? receivers : this.#awaitNextTurn().then(() => receivers)
  }

  /** Returns the number of receivers. */
  add(origin: Origin, topic: string, value: Stored): number {
    const receivers = this.#fanOut.add(origin, topic, value)
    if (this.#fanOut.bytes >= this.#context.limits.chunkBytes) this.#seal()
    this.#endTurnSoon()
    return receivers
  }

  setOwnCount(filter: Filter, count: number, version: number): void {
    this.#beginChange()
    this.own.setCount(filter, count)
    this.own.version = version
  }

  /** Resolves once every subscriber that keeps up has all that was published so far. */
  async flush(): Promise<void> {
    const { runtime, conditions } = this.#context
    this.#seal()
    const nowMs = runtime.now()
    this.#flushes++
    try {
      if (!this.own.idle) await this.#awaitNextTurn()
      await conditions.until(() => !this.#owes(nowMs), nowMs + MAX_LAG_MS)
    } finally {
      this.#flushes--
    }
  }

  /** Tells subscribers that no message follows. Returns whether the wait for them is over. */
  end(): boolean {
    this.#seal()
    for (const session of this.#sessions.values()) session.end()
    this.#endedAtMs ??= this.#context.runtime.now()
    return !this.#owes(this.#endedAtMs)
  }

  serve({ process }: Identity, channel: Channel): ChannelHandler {
    const current = () => {
      const session = this.#sessions.get(process)
      return session?.uses(channel) ? session : undefined
    }
    return {
      onFrame: ({ subscriptions }) => {
        if (!subscriptions) return
        const { attachment } = subscriptions
        const session = attachment ? this.#attach(process, channel, attachment, subscriptions) : current()
        if (session) this.#hear(process, session, subscriptions)
      },
      onClose: () => {
        this.#beginChange()
        current()?.detach()
      },
    }
  }

  adopt({ previous, fresh }: LayoutChange): void {
    const { view, runtime } = this.#context
    this.#seal()
    this.#epoch = view.layout.epoch
    if (fresh) this.#backlog.reset()
    if (view.layout.members.some(({ memberId }) => !previous.members.has(memberId)))
      this.#backlog.noteJoin(runtime.now())
  }

  tick(nowMs: number): void {
    this.#backlog.tick(nowMs)
    for (const [process, session] of this.#sessions) {
      session.tick()
      if (session.silentTicks >= ABANDONED_TICKS) this.#drop(process)
    }
  }

  stop(): void {
    this.#nextTurn?.begin()
    for (const process of this.#sessions.keys()) this.#drop(process)
    this.#backlog.reset()
  }

  #recipients(): Recipient[] {
    return [this.own, ...this.#sessions.values()]
  }

  #owes(atMs: number): boolean {
    return [...this.#sessions.values()].some((session) => session.owes(atMs))
  }

  #attach(process: number, channel: Channel, attachment: Attachment, frame: Subscriptions): Session {
    this.#beginChange()
    let session = this.#sessions.get(process)
    if (session?.id === attachment.session) {
      session.interests = new Interests()
      this.#apply(session, frame)
    } else {
      this.#drop(process)
      session = new Session(this.#context, this.#memory, attachment.session, frame.received)
      this.#sessions.set(process, session)
      this.#apply(session, frame)
      if (attachment.resumes) session.pushGap()
      else if (attachment.replayEpoch > 0) this.#replay(session, attachment)
      if (this.ended) session.end()
    }
    session.attach(channel, frame.received)
    session.confirm()
    return session
  }

  #replay(session: Session, { replayEpoch, replayVersion }: Attachment): void {
    const { batches, complete } = this.#backlog.since(replayEpoch)
    if (!complete) session.pushGap()
    for (const packed of batches) {
      const runs = packed.runs.filter(({ topic }) => session.interests.matching(topic).length > 0)
      if (runs.length > 0) session.push(selectRuns(packed, runs), replayVersion)
    }
  }

  #hear(process: number, session: Session, frame: Subscriptions): void {
    session.silentTicks = 0
    session.acknowledge(frame.received)
    if (frame.closes) this.#drop(process)
    else if (frame.version !== session.version) {
      this.#beginChange()
      this.#apply(session, frame)
      session.confirm()
    }
    if (this.#flushes > 0 || this.ended) this.#context.requestReview()
  }

  #apply(session: Session, { interests, version }: Subscriptions): void {
    for (const { name, pattern, count } of interests)
      session.setCount({ name: keyFromBytes(Buffer.from(name)), pattern }, count)
    session.version = version
  }

  #drop(process: number): void {
    this.#beginChange()
    this.#sessions.get(process)?.close()
    this.#sessions.delete(process)
  }

  /** Messages go to those who subscribed when they were published. */
  #beginChange(): void {
    this.#seal()
    this.#fanOut.forgetRoutes()
  }

  #seal(): void {
    if (this.#fanOut.bytes === 0) return
    const { limits, runtime } = this.#context
    this.#backlog.add(this.#fanOut.seal(), this.#epoch, runtime.now())
    if (this.#memory.bytes <= limits.maxPendingBytes) return
    const longestFirst = [...this.#sessions.values()].sort((a, b) => b.unsentBytes - a.unsentBytes)
    for (const session of longestFirst) if (this.#memory.bytes > limits.maxPendingBytes) session.overflow()
  }

  #awaitNextTurn(): Promise<void> {
    if (!this.#nextTurn) {
      let begin!: () => void
      const begun = new Promise<void>((resolve) => {
        begin = resolve
      })
      this.#nextTurn = { begun, begin }
    }
    return this.#nextTurn.begun
  }

  #endTurn(): void {
    this.#seal()
    this.#turnBytes = 0
    this.#nextTurn?.begin()
    this.#nextTurn = undefined
    this.own.deliver()
  }
}
