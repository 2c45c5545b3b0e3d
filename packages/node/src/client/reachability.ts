import { CoveyError } from '../base/api/errors.ts'
import { TICK_MS } from '../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../cluster/layout/context.ts'
import type { DataLink } from '../cluster/links/data-link.ts'
import type { Outage } from '../cluster/links/outbound.ts'
import { HEARTBEAT_MS } from '../replication/serving/client-sessions.ts'

type Context = Pick<ClusterContext, 'reporter' | 'view'>

/** Silence is counted in ticks, so this process's own stall blames no member. */
const MISSED_HEARTBEAT_TICKS = (1.5 * HEARTBEAT_MS) / TICK_MS
/** How long no member may answer before the cluster counts as down. Lowering it mistakes a pause for an outage. */
const DOWN_TICKS = 500 / TICK_MS
/** An outage shorter than this, such as a lone member's long pause, raises no warning. */
const WARN_TICKS = 2_000 / TICK_MS

/** Knows whether a client reaches any member, and tells the host when that changes. */
export class Reachability {
  down = false
  readonly #context: Context
  readonly #links: () => DataLink[]
  #lastFailure: CoveyError | undefined
  #unansweredTicks = 0
  #warned = false

  constructor(context: Context, links: () => DataLink[]) {
    this.#context = context
    this.#links = links
  }

  /** Why operations must wait, if no member is reached. */
  get outage(): string | undefined {
    const cause = this.#lastFailure ? `: ${this.#lastFailure.message}` : ''
    if (this.#context.view.members.size === 0) return `this client has reached no member yet${cause}`
    return this.down ? `this client has lost all members${cause || ': none answers'}` : undefined
  }

  /** Every seed of a lazy client has failed it. */
  onSeedsFailed(error: CoveyError): void {
    const isNews = error.code !== this.#lastFailure?.code
    this.#lastFailure = error
    this.down = true
    if (isNews) this.#warn(error.code)
  }

  /** A dropped link is dialled again at once, so only the failure of that shows that the member is gone. */
  onOutage({ kind, error }: Outage): void {
    if (kind === 'dropped' || !this.#links().every(({ outbound }) => outbound.failing)) return
    this.#lastFailure = error
    this.down = true
  }

  onHeard(): void {
    this.down = false
    this.#unansweredTicks = 0
    this.#lastFailure = undefined
    if (this.#warned) this.#context.reporter.log('info', {}, 'this client reaches the cluster')
    this.#warned = false
  }

  tick(): void {
    const links = this.#links()
    if (links.some(answers)) {
      this.onHeard()
      return
    }
    if (++this.#unansweredTicks >= DOWN_TICKS) this.down = true
    if (this.#unansweredTicks >= WARN_TICKS && links.length > 0 && !this.#warned) this.#warn('UNAVAILABLE')
  }

  #warn(code: CoveyError['code']): void {
    const { reporter, view } = this.#context
    this.#warned = true
    const topic = view.members.size === 0 ? `seeds ${code}` : 'all members lost'
    reporter.warn(new CoveyError(code, `${this.outage}. It keeps trying`), topic)
  }
}

function answers({ outbound, stall, silentTicks }: DataLink): boolean {
  return outbound.open && !stall.stalled && silentTicks < MISSED_HEARTBEAT_TICKS
}
