import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { InternalProcedures } from '../rpc/procedures.ts'
import type { CallReceipt, Fenced, TagProcedures } from './procedures.ts'

type Context = Pick<ClusterContext, 'runtime' | 'conditions' | 'clock' | 'view' | 'nextSerial'>

const RETRY_MS = TICK_MS / 2

/** What the second round tells every member. */
export interface Decision {
  readonly tags: readonly string[]
  readonly stamps: readonly number[]
  readonly receipts: readonly CallReceipt[]
}

/** What the first round asks of every member, and what follows from their answers. */
export interface Proposal {
  readonly tags: readonly string[]
  readonly wanted: 'counts' | 'stamps'
  readonly callIds: readonly number[]
  /** Called at most once. */
  decide(answers: readonly Fenced[]): Decision
}

/** `older`: a member of 0.1 is in the cluster. `moved`: this member has changed sides. `gone`: the table has. */
export type Outcome = 'done' | 'older' | 'moved' | 'gone'

/*
 * Takes tags' records to every member, in two rounds under one layout. A new layout starts both again.
 *
 * The first round fences the tags and gathers each member's clock, so that the stamp passes every write that was
 * acknowledged and every load that has begun. The second delivers the records and lifts the fences. So at any
 * moment a member has either the record or a fence, and a fence whose caller is lost shows what to finish.
 */
export class Rounds {
  readonly #context: Context
  readonly #procedures: () => InternalProcedures<TagProcedures>

  constructor(context: Context, procedures: () => InternalProcedures<TagProcedures>) {
    this.#context = context
    this.#procedures = procedures
  }

  /** Never gives up on a member that is in the layout. It rejects only if this member stops. */
  async run(table: string, proposal: Proposal): Promise<Outcome> {
    const { clock, view: first } = this.#context
    const procedures = this.#procedures()
    let decision: Decision | undefined
    for (;;) {
      const { view } = this.#context
      if (view.memberId !== first.memberId) return 'moved'
      if (!view.tableIds.has(table)) return 'gone'
      if (!view.supports('tag-records')) return 'older'
      const round = {
        layoutId: view.layout.id,
        table,
        caller: view.memberId,
        serial: this.#context.nextSerial(),
      }
      const answers = await this.#askAll(view, ({ name }) =>
        procedures.call(name, 'fenceTags', [round, proposal.tags, proposal.wanted, proposal.callIds]),
      )
      if (!answers || this.#context.view !== view) continue
      for (const { stamp } of answers) clock.observeStamp(stamp)
      decision ??= proposal.decide(answers)
      const { tags, stamps, receipts } = decision
      if (
        await this.#askAll(view, ({ name }) =>
          procedures.call(name, 'cutTags', [round, tags, stamps, receipts]),
        )
      )
        return 'done'
    }
  }

  async #askAll<Answer>(
    view: View,
    ask: (member: Member) => Promise<Answer | undefined>,
  ): Promise<Answer[] | undefined> {
    const answers = await Promise.all(
      view.layout.members.map((member) => askUnder(this.#context, view, () => ask(member))),
    )
    return answers.includes(undefined) ? undefined : (answers as Answer[])
  }
}

/** Asks until there is an answer, or the layout has changed. */
export async function askUnder<Answer>(
  context: Pick<Context, 'runtime' | 'conditions' | 'view'>,
  view: View,
  ask: () => Promise<Answer | undefined>,
): Promise<Answer | undefined> {
  while (context.view === view) {
    // A failure is not reported: a member that stays out of reach is dropped, and that changes the layout.
    const answer = await ask().catch(() => undefined)
    if (answer !== undefined) return answer
    await context.conditions.until(() => context.view !== view, context.runtime.now() + RETRY_MS)
  }
  return undefined
}
