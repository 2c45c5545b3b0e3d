import { CoveyError } from '../../base/api/errors.ts'
import type { Member, PollReply } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'runtime' | 'conditions' | 'view' | 'requestReview' | 'nextSerial'
>

const FIRST_REPEAT_MS = 5
const MAX_REPEAT_MS = 100

/** Tells whether this member is at rest: no data is moving, and no member is in doubt. */
export interface Quiescence {
  /** Marks the writes begun so far. Later ones do not count, or a busy cluster would never settle. */
  mark(): number
  isQuiescent(mark: number): boolean
}

/** Polls until every member is quiescent under the same layout, and answers other members' polls. */
export class Settling {
  readonly #context: Context
  readonly #messenger: Messenger
  readonly #quiescence: Quiescence
  /** By round, then by member id: the layout under which that member was quiescent. */
  readonly #polls = new Map<number, Map<number, number>>()
  /** By the id of the member that polls. */
  readonly #marks = new Map<number, { round: number; mark: number }>()

  constructor(context: Context, messenger: Messenger, quiescence: Quiescence) {
    this.#context = context
    this.#messenger = messenger
    this.#quiescence = quiescence
  }

  async settled(): Promise<void> {
    const context = this.#context
    const { runtime, settings, conditions } = context
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    const round = context.nextSerial()
    const mark = this.#quiescence.mark()
    const quiescentUnder = new Map<number, number>()
    const unsettled = () =>
      context.view.others.filter(({ memberId }) => quiescentUnder.get(memberId) !== context.view.layout.id)
    const holds = () => this.#quiescence.isQuiescent(mark) && unsettled().length === 0
    this.#polls.set(round, quiescentUnder)
    try {
      for (
        let waitMs = FIRST_REPEAT_MS;
        runtime.now() < deadlineMs;
        waitMs = Math.min(waitMs * 2, MAX_REPEAT_MS)
      ) {
        for (const member of unsettled()) this.#messenger.send(member, { poll: { round } })
        runtime.after(waitMs, context.requestReview)
        if (await conditions.until(holds, runtime.now() + waitMs - 1)) return
      }
    } finally {
      this.#polls.delete(round)
    }
    const names = unsettled().map(({ name }) => name)
    throw new CoveyError(
      'TIMEOUT',
      `the cluster did not settle in time: waiting for ${names.join(', ') || 'this member'}`,
    )
  }

  onPoll(from: Member, round: number): void {
    let asked = this.#marks.get(from.memberId)
    if (!asked || round > asked.round) {
      asked = { round, mark: this.#quiescence.mark() }
      this.#marks.set(from.memberId, asked)
    }
    this.#messenger.send(from, { pollReply: { round, settled: this.#quiescence.isQuiescent(asked.mark) } })
  }

  onReply(memberId: number, layoutId: number, { round, settled }: PollReply): void {
    if (!settled || !this.#polls.has(round)) return
    this.#polls.get(round)?.set(memberId, layoutId)
    this.#context.requestReview()
  }

  adopt(): void {
    for (const memberId of this.#marks.keys())
      if (!this.#context.view.members.has(memberId)) this.#marks.delete(memberId)
  }
}
