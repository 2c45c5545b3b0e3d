import { ByteReader } from '../../base/codec/byte-reader.ts'
import type { Data, Loan } from '../../base/generated/covey/v1/peer.ts'
import { type DataLink, NO_BYTES } from '../../cluster/links/data-link.ts'
import type { DataLinks, DataSource } from '../../cluster/links/data-links.ts'
import { LEASE_MS } from '../../data/operations/borrow.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Requester } from '../requests/requester.ts'
import { type CopyLease, type CopyLeases, NearCopies } from './near-copies.ts'

type Context = Pick<DataContext, 'runtime' | 'view' | 'memory'>

const RENEW_EVERY_MS = LEASE_MS / 4
/** A lease ends this much early here, which is far more than two clocks drift apart over one lease. */
const MARGIN_MS = LEASE_MS / 20
/** A lease that no read has used for this long is left to end, so that an idle process holds up no write. */
const IDLE_MS = 60_000

interface Held extends CopyLease {
  readonly link: DataLink
  askedAtMs: number
}

/** Keeps the leases under which this process uses near copies, one from each member, and obeys recalls. */
export class Borrower implements DataSource, CopyLeases {
  readonly #context: Context
  readonly #links: DataLinks
  readonly #tables = new Map<string, NearCopies>()
  readonly #byMemberId = new Map<number, Held>()
  /** Each copy names its lease by id, so ending a lease drops all its copies at once. */
  readonly #byId = new Map<number, Held>()
  #lastId = 0

  /** Must come after the requester among the links' sources: a recall may follow its copy in one frame. */
  constructor(context: Context, links: DataLinks) {
    this.#context = context
    this.#links = links
    links.add(this)
  }

  copiesOf(table: string, requester: Requester): NearCopies {
    const copies = new NearCopies(this.#context, requester, this, table)
    this.#tables.set(table, copies)
    return copies
  }

  free(table: string): void {
    this.#tables.get(table)?.free()
    this.#tables.delete(table)
  }

  withId(id: number): CopyLease | undefined {
    return this.#byId.get(id)
  }

  from(memberId: number): CopyLease | undefined {
    const { view, runtime } = this.#context
    const member = view.members.get(memberId)
    if (!member) return undefined
    let lease = this.#byMemberId.get(memberId)
    if (!lease) {
      this.#lastId = (this.#lastId + 1) % 2 ** 32
      const never = Number.NEGATIVE_INFINITY
      lease = {
        id: this.#lastId,
        link: this.#links.to(member),
        untilMs: never,
        askedAtMs: never,
        usedAtMs: 0,
      }
      this.#byMemberId.set(memberId, lease)
      this.#byId.set(lease.id, lease)
    }
    lease.usedAtMs = runtime.now()
    this.#renew(lease, lease.usedAtMs)
    return lease
  }

  onData(link: DataLink, { loan, layoutId }: Data): void {
    if (!loan) return
    const { id, tables } = this.#context.view.layout
    for (const reader = new ByteReader(loan.recalled); !reader.done; ) {
      const name = tables[reader.uint()]?.name
      const key = reader.string()
      if (name !== undefined) this.#tables.get(name)?.drop(key)
    }
    // Under another layout the tables may have other ids, so such a recall ends all of the lender's copies.
    if (loan.all || (layoutId !== id && loan.recalled.length > 0)) this.onDown(link)
    const lease = this.#byMemberId.get(link.memberId)
    if (lease && loan.renewal !== 0) lease.untilMs = loan.renewal + LEASE_MS - MARGIN_MS
    if (loan.serial !== 0) this.#tell(link, { serial: loan.serial })
  }

  onDown({ memberId }: DataLink): void {
    this.#byId.delete(this.#byMemberId.get(memberId)?.id ?? -1)
    this.#byMemberId.delete(memberId)
  }

  flush(): void {}

  retry(): void {}

  /** Ends every lease: at a new layout each lender recalls all its copies, and a dropped lender no longer could. */
  adopt(): void {
    this.#byMemberId.clear()
    this.#byId.clear()
  }

  tick(nowMs: number): void {
    for (const copies of this.#tables.values()) copies.sweep(nowMs)
    for (const lease of this.#byMemberId.values())
      if (nowMs - lease.usedAtMs < IDLE_MS) this.#renew(lease, nowMs)
  }

  /** Gives up every lease, so that writers need not wait for them to end. */
  giveBack(links: Iterable<DataLink>): void {
    this.adopt()
    if (this.#tables.size === 0) return
    for (const link of links) this.#tell(link, { all: true })
  }

  #renew(lease: Held, nowMs: number): void {
    if (nowMs - lease.askedAtMs < RENEW_EVERY_MS || lease.link.congested) return
    lease.askedAtMs = nowMs
    this.#tell(lease.link, { renewal: nowMs })
  }

  #tell(link: DataLink, news: Partial<Loan>): void {
    link.loan = { renewal: 0, serial: 0, recalled: NO_BYTES, all: false, ...link.loan, ...news }
    this.#links.flushSoon()
  }
}
