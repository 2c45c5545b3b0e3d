import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { AliveCheck } from '../../cluster/links/paths.ts'
import type { InternalProcedures } from '../rpc/procedures.ts'
import { MessageWriter } from './messages.ts'
import type { Publisher } from './publisher.ts'
import type { RelayProcedures } from './relay-service.ts'
import { MAX_LAG_MS } from './session.ts'
import { assertSomeHaveTopics, hasTopics, type KnownReleases } from './support.ts'

type Context = Pick<
  ClusterContext,
  'self' | 'settings' | 'limits' | 'runtime' | 'conditions' | 'view' | 'budget' | 'requestReview'
>

const RETRY_MS = TICK_MS / 2

export interface Outage {
  /** Why no member is reached, if none is. */
  readonly outage: string | undefined
}

interface Waiting {
  readonly topic: string
  readonly value: Stored
  readonly deadlineMs: number
  resolve(receivers: number): void
  reject(error: CoveyError): void
}

const bytesOf = ({ topic, value }: Waiting) => OPERATION_BYTES + topic.length + roughBytes(value)

/** Publishes a client's messages through one member at a time, and one batch at a time, which keeps their order. */
export class Relay implements Publisher {
  readonly census: Publisher['census'] = {
    names: async () => this.#procedures.call(await this.#anyName(), 'topicNames', []),
    counts: async (names) => this.#procedures.call(await this.#anyName(), 'topicCounts', [names]),
    patternCount: async () => this.#procedures.call(await this.#anyName(), 'topicPatternCount', []),
  }
  readonly #context: Context
  readonly #procedures: InternalProcedures<RelayProcedures>
  readonly #releases: KnownReleases
  readonly #liveness: AliveCheck
  readonly #reachability: Outage
  readonly #sendSoon: () => void
  readonly #waiting: Waiting[] = []
  /** The member that has this client's latest messages. */
  #home: Member | undefined
  /** The home has failed a batch or is departing, so the next goes elsewhere if it can. */
  #homeFailed = false
  #term = 0
  #serial = 0
  #sending = false

  constructor(
    context: Context,
    procedures: InternalProcedures<RelayProcedures>,
    releases: KnownReleases,
    liveness: AliveCheck,
    reachability: Outage,
  ) {
    this.#context = context
    this.#procedures = procedures
    this.#releases = releases
    this.#liveness = liveness
    this.#reachability = reachability
    this.#sendSoon = oncePerTurn(context.runtime, () => this.#sendAll())
  }

  get idle(): boolean {
    return !this.#sending && this.#waiting.length === 0
  }

  publish(topic: string, value: Stored): Promise<number> {
    const { budget, runtime, settings } = this.#context
    budget.assertRoom()
    this.#sendSoon()
    return new Promise((resolve, reject) => {
      const message = { topic, value, deadlineMs: runtime.now() + settings.timeoutMs, resolve, reject }
      budget.take(bytesOf(message))
      this.#waiting.push(message)
    })
  }

  tick(nowMs: number): void {
    const due = dueCount(this.#waiting, nowMs)
    if (due > 0) this.#fail(this.#waiting.splice(0, due), this.#notSent())
  }

  stop(): void {
    this.#fail(this.#waiting.splice(0), closedError())
  }

  async #sendAll(): Promise<void> {
    if (this.#sending) return
    this.#sending = true
    while (this.#waiting.length > 0) {
      const batch = this.#takeBatch()
      try {
        const receivers = await this.#send(batch)
        for (const [index, message] of batch.entries()) {
          this.#context.budget.release(bytesOf(message))
          message.resolve(receivers[index] as number)
        }
      } catch (thrown) {
        this.#homeFailed = true
        const error = toCoveyError(thrown)
        // A batch has the deadline of its first message. If it was not sent, the others may still have time.
        const nowMs = this.#context.runtime.now()
        const due = error.code === 'TIMEOUT' ? Math.max(1, dueCount(batch, nowMs)) : batch.length
        this.#fail(batch.slice(0, due), error)
        this.#waiting.unshift(...batch.slice(due))
      }
    }
    this.#sending = false
    this.#context.requestReview()
  }

  #takeBatch(): Waiting[] {
    const maxBytes = this.#context.limits.partBytes
    let bytes = 0
    const end = this.#waiting.findIndex((message, index) => {
      bytes += bytesOf(message)
      return index > 0 && bytes > maxBytes
    })
    return this.#waiting.splice(0, end === -1 ? this.#waiting.length : end)
  }

  /** Gives the receivers of each message. A batch that a member may have taken is never sent to another. */
  async #send(batch: readonly Waiting[]): Promise<number[]> {
    const { self, runtime, conditions } = this.#context
    const { deadlineMs } = batch[0] as Waiting
    const serial = ++this.#serial
    let inDoubt = false
    for (; runtime.now() < deadlineMs; await conditions.pause(RETRY_MS)) {
      const home = inDoubt ? this.#listedHome : await this.#findHome(deadlineMs)
      if (!home) break
      const { bytes, runOf } = this.#pack(batch)
      try {
        const args: [number, number, Uint8Array] = [self.process, serial, bytes]
        const leftMs = deadlineMs - runtime.now()
        const receivers = await this.#procedures.call(home.name, 'relayMessages', args, leftMs)
        if (receivers) return runOf.map((run) => receivers[run] as number)
        inDoubt = false
        this.#homeFailed = true
      } catch (thrown) {
        const { code } = toCoveyError(thrown)
        if (code === 'OUTCOME_UNKNOWN' || code === 'TIMEOUT') inDoubt = true
        else if (code !== 'UNAVAILABLE' && code !== 'UNKNOWN_MEMBER') throw thrown
        else if (!inDoubt && !this.#liveness.isAlive(home.memberId)) this.#homeFailed = true
      }
    }
    if (!inDoubt) throw this.#notSent()
    const cause = `${this.#home?.name} did not answer`
    throw new CoveyError('OUTCOME_UNKNOWN', `the message may or may not have been published: ${cause}`)
  }

  #pack(batch: readonly Waiting[]): { bytes: Uint8Array; runOf: number[] } {
    const origin = { client: this.#context.self.process, term: this.#term }
    let runs = 0
    const writer = new MessageWriter((topic, start) => ({ topic, start, end: start, index: runs++ }))
    const runOf = batch.map(({ topic, value }) => writer.add(origin, topic, value).index)
    return { bytes: writer.take().bytes, runOf }
  }

  get #listedHome(): Member | undefined {
    return this.#home && this.#context.view.withProcess(this.#home.process)
  }

  async #findHome(deadlineMs: number): Promise<Member | undefined> {
    const home = this.#listedHome
    if (home && !home.leaving && !this.#homeFailed) return home
    const next = await this.#pick(deadlineMs)
    if (!next || (home && next.leaving && !this.#homeFailed)) return home
    this.#homeFailed = false
    if (next.process === this.#home?.process) return next
    // Messages through the next member must not pass those that the last still has on their way.
    if (home && this.#liveness.isAlive(home.memberId))
      await this.#procedures.call(home.name, 'flushMessages', [], 2 * MAX_LAG_MS).catch(() => undefined)
    this.#term++
    this.#home = next
    return next
  }

  /** Prefers members that answer and stay. */
  async #pick(deadlineMs: number): Promise<Member | undefined> {
    const { runtime, conditions } = this.#context
    const able = () => this.#context.view.layout.members.filter((member) => hasTopics(this.#releases, member))
    while (able().length === 0) {
      assertSomeHaveTopics(this.#releases, this.#context.view)
      if (runtime.now() >= deadlineMs) return undefined
      await conditions.pause(RETRY_MS)
    }
    const rank = ({ memberId, leaving }: Member) =>
      2 * Number(!this.#liveness.isAlive(memberId)) + Number(leaving) + runtime.random()
    const ranked = able().map((member) => ({ member, rank: rank(member) }))
    return ranked.sort((a, b) => a.rank - b.rank)[0]?.member
  }

  async #anyName(): Promise<string> {
    const { runtime, settings } = this.#context
    const member = await this.#pick(runtime.now() + settings.timeoutMs)
    if (!member) throw new CoveyError('TIMEOUT', this.#cause)
    return member.name
  }

  get #cause(): string {
    return this.#reachability.outage ?? 'no member answered in time'
  }

  #notSent(): CoveyError {
    return new CoveyError('TIMEOUT', `the message was not published: ${this.#cause}`)
  }

  #fail(messages: readonly Waiting[], error: CoveyError): void {
    for (const message of messages) {
      this.#context.budget.release(bytesOf(message))
      message.reject(error)
    }
  }
}

/** Messages wait in the order of their deadlines. */
function dueCount(messages: readonly Waiting[], nowMs: number): number {
  const first = messages.findIndex(({ deadlineMs }) => deadlineMs > nowMs)
  return first === -1 ? messages.length : first
}
