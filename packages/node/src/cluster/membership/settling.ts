import { CoveyError } from '../../base/api/errors.ts'
import type { Member, PollReply } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'view' | 'poke' | 'nextSerial'>

const FIRST_REPEAT_MS = 5
const MAX_REPEAT_MS = 100

/** What a member knows of its own calm. */
export interface Calm {
  /** Marks the writes begun so far. Later ones do not count, or a busy cluster would never settle. */
  mark(): number
  isCalm(mark: number): boolean
}

/** Asks every member whether it is calm under the same layout, and answers when they ask. */
export class Settling {
  readonly #context: Context
  readonly #messenger: Messenger
  readonly #calm: Calm
  /** By round: the layout under which each seat was calm. */
  readonly #polls = new Map<number, Map<number, number>>()
  /** By the seat that asks. */
  readonly #marks = new Map<number, { round: number; mark: number }>()

  constructor(context: Context, messenger: Messenger, calm: Calm) {
    this.#context = context
    this.#messenger = messenger
    this.#calm = calm
  }

  async settled(): Promise<void> {
    const context = this.#context
    const { runtime, settings, conditions } = context
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    const round = context.nextSerial()
    const mark = this.#calm.mark()
    const calmUnder = new Map<number, number>()
    const restless = () =>
      context.view.others.filter(({ seat }) => calmUnder.get(seat) !== context.view.layout.id)
    const holds = () => this.#calm.isCalm(mark) && restless().length === 0
    this.#polls.set(round, calmUnder)
    try {
      for (
        let waitMs = FIRST_REPEAT_MS;
        runtime.now() < deadlineMs;
        waitMs = Math.min(waitMs * 2, MAX_REPEAT_MS)
      ) {
        for (const member of restless()) this.#messenger.send(member, { poll: { round } })
        runtime.after(waitMs, context.poke)
        if (await conditions.until(holds, runtime.now() + waitMs - 1)) return
      }
    } finally {
      this.#polls.delete(round)
    }
    const names = restless().map(({ name }) => name)
    throw new CoveyError(
      'TIMEOUT',
      `the cluster did not settle in time: waiting for ${names.join(', ') || 'this member'}`,
    )
  }

  onPoll(from: Member, round: number): void {
    let asked = this.#marks.get(from.seat)
    if (!asked || round > asked.round) {
      asked = { round, mark: this.#calm.mark() }
      this.#marks.set(from.seat, asked)
    }
    this.#messenger.send(from, { pollReply: { round, settled: this.#calm.isCalm(asked.mark) } })
  }

  onReply(seat: number, layoutId: number, { round, settled }: PollReply): void {
    if (!settled || !this.#polls.has(round)) return
    this.#polls.get(round)?.set(seat, layoutId)
    this.#context.poke()
  }

  adopt(): void {
    for (const seat of this.#marks.keys()) if (!this.#context.view.members.has(seat)) this.#marks.delete(seat)
  }
}
