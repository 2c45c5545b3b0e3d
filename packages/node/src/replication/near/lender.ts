import type { Loan as LoanMessage } from '../../base/generated/covey/v1/peer.ts'
import { TurnAllowance } from '../../base/runtime/turn-allowance.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { lastCut } from '../../cluster/layout/layouts.ts'
import { LEASE_MS } from '../../data/operations/borrow.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'
import { Loan } from './loan.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'clock' | 'view' | 'requestReview'>

/** A borrower that has not renewed for this long is forgotten. */
const ABANDONED_MS = 10_000
/** Borrowers do not report evictions, so a loan's oldest keys are recalled, this share at a time. */
const OVERFLOW_SHARE = 1 / 8
const MAX_OVERFLOW_KEYS = 1_024

interface Recall {
  readonly serial: number
  /** None for copies that a lost member may have lent. */
  readonly loan: Loan | undefined
  /** A later renewal does not move this deadline: it follows the recall on one stream, so the borrower has heard. */
  readonly untilMs: number
}

/*
 * A replica's side of near copies. Every write reaches every replica, so the replica that lent a key sees its
 * next write, recalls the copy, and holds its acknowledgement back until the borrower has confirmed or its
 * lease has ended. All acknowledgements wait, not only that write's: they are cumulative, and a second write
 * to the key would find nothing left to recall.
 */
export class Lender {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #loans = new Map<ReplyStream, Loan>()
  /** Unconfirmed, oldest first. */
  readonly #recalls: Recall[] = []
  readonly #waiting: { readonly serial: number; run(): void; abandon: (() => void) | undefined }[] = []
  readonly #allowance: TurnAllowance
  #spared: Loan | undefined
  #serial = 0
  #serialAtLayout = 0

  constructor(context: Context, holdings: Holdings) {
    this.#context = context
    this.#holdings = holdings
    this.#allowance = new TurnAllowance(context.runtime, context.limits.turnOperations, () => this.#advance())
  }

  /** Also while tasks that waited for recalls have yet to run, so that no later one passes them. */
  get recalling(): boolean {
    return this.#recalls.length > 0 || this.#waiting.length > 0
  }

  /** No copy that was lent under an earlier layout is still in use. */
  get done(): boolean {
    return (this.#recalls[0]?.serial ?? Number.POSITIVE_INFINITY) > this.#serialAtLayout
  }

  /** Only while `recalling`. Tasks run in the order in which they came, and are abandoned if this member stops. */
  afterRecalls(run: () => void, abandon?: () => void): void {
    this.#waiting.push({ serial: this.#serial, run, abandon })
  }

  lend(stream: ReplyStream, table: number, key: string, limit: number): boolean {
    if (!this.#context.view.definitionOf(table).lends) return false
    const loan = this.#loanOn(stream)
    this.#watch(table)
    if ((loan.keys.get(table)?.size ?? 0) >= 2 * limit) this.#recallOldest(loan, table)
    this.#keepToShare(loan)
    loan.add(table, key)
    return true
  }

  /** Applies a borrower's own write without recalling that borrower's copy. */
  sparing(stream: ReplyStream, write: () => void): void {
    this.#spared = this.#loans.get(stream)
    try {
      write()
    } finally {
      this.#spared = undefined
    }
  }

  /** A member that distrusts its copies renews nothing. */
  hear(stream: ReplyStream, { renewal, serial, all }: LoanMessage, trusted: boolean): void {
    const loan = this.#loanOn(stream)
    if (renewal !== 0 && trusted) loan.grant(renewal, this.#context.runtime.now() + LEASE_MS)
    loan.confirmed = Math.max(loan.confirmed, all ? this.#serial : serial)
    if (all) {
      loan.untilMs = Number.NEGATIVE_INFINITY
      this.#recallAll(loan)
    }
    this.#advance()
  }

  /** Recalls every copy, since under the new layout a key's writes may no longer reach this member. */
  adopt(): void {
    const { view, clock, runtime } = this.#context
    // Unsent recalls and the hooks know their tables by ids, which may have changed.
    for (const loan of this.#loans.values())
      if (loan.bytes > 0 || loan.hasUnsentRecalls) loan.recallAll(this.#issue(loan))
    for (const holding of this.#holdings.tables) holding.lent = undefined
    // Nobody can recall what a lost member lent, so acknowledgements wait until its leases have ended.
    const leftMs = Math.min(LEASE_MS, lastCut(view.layout).stamp / 1000 + LEASE_MS - clock.nowMs())
    if (leftMs > 0 && [...view.definitions.values()].some(({ lends }) => lends))
      this.#recalls.push({ serial: ++this.#serial, loan: undefined, untilMs: runtime.now() + leftMs })
    this.#serialAtLayout = this.#serial
  }

  tick(nowMs: number): void {
    for (const [stream, loan] of this.#loans) {
      this.#keepToShare(loan)
      if (nowMs - loan.untilMs < ABANDONED_MS) continue
      this.#recallAll(loan)
      stream.send()
      this.#loans.delete(stream)
    }
    this.#advance()
  }

  stop(): void {
    for (const { abandon } of this.#waiting.splice(0)) abandon?.()
  }

  #loanOn(stream: ReplyStream): Loan {
    let loan = this.#loans.get(stream)
    if (!loan) {
      loan = new Loan(stream)
      // The borrower has no lease yet. Starting from now gives it time to ask before the loan counts as abandoned.
      loan.untilMs = this.#context.runtime.now()
      this.#loans.set(stream, loan)
    }
    return loan
  }

  /** Hooks into a table's writes at its first loan, so that a table that never lends pays nothing. */
  #watch(table: number): void {
    const holding = this.#holdings.tables[table] as Holding
    holding.lent ??= {
      recall: (key) => {
        for (const loan of this.#loans.values()) if (loan !== this.#spared) this.#recall(loan, table, key)
      },
      recallAll: () => {
        for (const loan of this.#loans.values()) if (loan.keys.get(table)?.size) this.#recallAll(loan)
      },
    }
  }

  #recall(loan: Loan, table: number, key: string): void {
    if (loan.remove(table, key)) loan.recall(table, key, this.#issue(loan))
  }

  #keepToShare(loan: Loan): void {
    if (loan.bytes <= this.#context.limits.maxLentBytes / this.#loans.size) return
    for (const table of loan.keys.keys()) this.#recallOldest(loan, table)
  }

  #recallOldest(loan: Loan, table: number): void {
    const keys = loan.keys.get(table) as Set<string>
    const keep = Math.max(keys.size * (1 - OVERFLOW_SHARE), keys.size - MAX_OVERFLOW_KEYS)
    for (const key of keys) {
      this.#recall(loan, table, key)
      if (keys.size <= keep) return
    }
  }

  #recallAll(loan: Loan): void {
    if (loan.bytes > 0) loan.recallAll(this.#issue(loan))
  }

  #issue(loan: Loan): number {
    const serial = ++this.#serial
    if (loan.untilMs > this.#context.runtime.now())
      this.#recalls.push({ serial, loan, untilMs: loan.untilMs })
    return serial
  }

  #advance(): void {
    const recalls = this.#recalls
    if (recalls.length === 0 && this.#waiting.length === 0) return
    const nowMs = this.#context.runtime.now()
    const wasDone = this.done
    removeUntil(recalls, ({ serial, loan, untilMs }) => untilMs > nowMs && (loan?.confirmed ?? 0) < serial)
    const oldest = recalls[0]?.serial ?? Number.POSITIVE_INFINITY
    const { left } = this.#allowance
    const due = removeUntil(this.#waiting, ({ serial }, index) => serial >= oldest || index >= left)
    this.#allowance.spend(due.length)
    for (const { run } of due) run()
    if (this.done && !wasDone) this.#context.requestReview()
  }
}

function removeUntil<Item>(items: Item[], stays: (item: Item, index: number) => boolean): Item[] {
  const index = items.findIndex(stays)
  return items.splice(0, index === -1 ? items.length : index)
}
