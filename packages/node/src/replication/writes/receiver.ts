import { ByteReader } from '../../base/codec/byte-reader.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { BatchVerdicts, JournalAck, JournalUpdate } from '../../base/generated/covey/v1/peer.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { NO_BYTES } from '../../cluster/links/data-link.ts'
import { readChange } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { Verdict } from '../../data/replicas/verdict.ts'
import type { Journals } from './journals.ts'
import type { Sequencer } from './sequencer.ts'

type Context = Pick<ClusterContext, 'view'>

/** Applies other members' batches to the local copies, and acknowledges only what it has applied. */
export class Receiver {
  readonly #context: Context
  readonly #journals: Journals
  readonly #holdings: Holdings
  readonly #sequencer: Sequencer
  /** By writer and journal. Verdicts are kept until their batch is trimmed, in case the acknowledgement is lost. */
  readonly #verdicts = new Map<string, BatchVerdicts[]>()

  constructor(context: Context, journals: Journals, holdings: Holdings, sequencer: Sequencer) {
    this.#sequencer = sequencer
    this.#context = context
    this.#journals = journals
    this.#holdings = holdings
  }

  adopt(): void {
    this.#verdicts.clear()
  }

  /** The sender must follow the same layout as this member. */
  receive(sender: Member, { journal: name, update, stable, resume }: JournalUpdate): JournalAck | undefined {
    const { view } = this.#context
    const journal = this.#journals.named(name)
    const writer = view.positionOf(sender)
    journal.trim(writer, stable)

    const fresh: BatchVerdicts[] = []
    let batch = journal.count(writer)
    for (const bytes of update.length > 0 ? journal.receive(writer, update) : []) {
      const verdicts = this.#apply(bytes, sender.memberId)
      if (verdicts) fresh.push({ batch, verdicts })
      batch++
    }
    const id = `${writer}/${name}`
    const retained = [...(this.#verdicts.get(id) ?? []).filter((kept) => kept.batch >= stable), ...fresh]
    this.#verdicts.set(id, retained)
    if (update.length === 0 && !resume) return undefined
    return {
      journal: name,
      layoutId: view.layout.id,
      applied: batch,
      verdicts: resume ? retained : fresh,
      stateVector: resume ? journal.stateVector() : NO_BYTES,
      refused: false,
    }
  }

  /** Returns nothing if every change was simply applied. */
  #apply(batch: Uint8Array, sender: number): Uint8Array | undefined {
    const reader = new ByteReader(batch)
    const verdicts: number[] = []
    let notable = false
    while (!reader.done) {
      for (const change of this.#holdings.readAhead(reader, readChange)) {
        const verdict = this.#sequencer.apply(this.#holdings.tables[change.table] as Holding, change, sender)
        notable ||= verdict !== Verdict.applied
        verdicts.push(verdict)
      }
    }
    return notable ? Uint8Array.from(verdicts) : undefined
  }
}

export function refusedAck({ journal }: JournalUpdate, layoutId: number): JournalAck {
  return { journal, layoutId, applied: 0, verdicts: [], stateVector: NO_BYTES, refused: true }
}
