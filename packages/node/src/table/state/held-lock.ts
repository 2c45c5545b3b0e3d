import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Grant } from '../../data/operations/leasing.ts'
import { LOCAL_MEMBER_ID } from '../backends/local-backend.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view'>
/** How long a lock may delay this member's part in a switch, for which the key's new owner waits. */
const SWITCH_GRACE_MS = 1_000

/** A lock as its holder knows it. Once lost, it stays lost. */
export class HeldLock {
  readonly key: string
  readonly grant: Grant
  readonly #context: Context
  readonly #table: string
  readonly #partition: number
  readonly #memberId: number
  #movingSinceMs: number | undefined
  #lost = false

  constructor(context: Context, table: string, partition: number, key: string, grant: Grant) {
    this.key = key
    this.grant = grant
    this.#context = context
    this.#table = table
    this.#partition = partition
    this.#memberId = this.#context.view.memberId
    this.review()
  }

  get lost(): boolean {
    this.review()
    return this.#lost
  }

  /** The key is moving to another owner, which must wait for this lock. */
  get moving(): boolean {
    return !this.lost && this.#movingSinceMs !== undefined
  }

  review(): void {
    const { view, runtime } = this.#context
    const { owner } = this.grant
    if (this.#lost || owner === LOCAL_MEMBER_ID) return
    const table = view.tableIds.get(this.#table)
    const route =
      view.memberId === this.#memberId && table !== undefined ? view.route(table, this.#partition) : undefined
    if (route?.holders[0]?.memberId === owner) return
    this.#movingSinceMs ??= runtime.now()
    this.#lost =
      !route?.ownerMoving ||
      !view.members.has(owner) ||
      runtime.now() - this.#movingSinceMs >= SWITCH_GRACE_MS
  }
}
