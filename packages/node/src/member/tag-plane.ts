import { Phase } from '../base/generated/covey/v1/control.ts'
import { Parts } from '../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../cluster/layout/context.ts'
import type { LayoutChange } from '../cluster/layout/layout-change.ts'
import type { Holdings } from '../data/replicas/holdings.ts'
import type { Lender } from '../replication/near/lender.ts'
import type { Requester } from '../replication/requests/requester.ts'
import type { InternalProcedures } from '../replication/rpc/procedures.ts'
import { Invalidator } from '../replication/tags/invalidator.ts'
import { OlderForm } from '../replication/tags/older-form.ts'
import { Orphans } from '../replication/tags/orphans.ts'
import { Participant } from '../replication/tags/participant.ts'
import type { TagProcedures } from '../replication/tags/procedures.ts'
import { RecordFiller } from '../replication/tags/record-filler.ts'
import { Rounds } from '../replication/tags/rounds.ts'

type Context = Pick<
  ClusterContext,
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'budget'
  | 'requestReview'
  | 'nextSerial'
>

interface Data {
  readonly holdings: Holdings
  readonly lender: Lender
  readonly requester: Requester
}

/** Wires together everything in a member that invalidates tags. */
export class TagPlane {
  readonly invalidator: Invalidator
  readonly participant: Participant
  readonly parts: Parts<LayoutChange>
  readonly #context: Context
  readonly #filler: RecordFiller

  constructor(
    context: Context,
    { holdings, lender, requester }: Data,
    procedures: () => InternalProcedures<TagProcedures>,
  ) {
    const olderForm = new OlderForm(context, requester)
    this.#context = context
    this.#filler = new RecordFiller(context, holdings, procedures)
    this.participant = new Participant(context, holdings, lender)
    this.invalidator = new Invalidator(context, new Rounds(context, procedures), olderForm)
    this.parts = new Parts<LayoutChange>([
      this.invalidator,
      new Orphans(context, holdings, this.invalidator, olderForm),
      this.#filler,
    ])
  }

  /** The switch is not held up, since the older form needs the owners, which wait for the switch to end. */
  get done(): boolean {
    const switching = this.#context.view.layout.phase === Phase.PHASE_SWITCHED
    return this.#filler.done && (switching || this.invalidator.done)
  }
}
