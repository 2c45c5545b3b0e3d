import { type Member, Phase } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import { hasZones, knowsZones } from '../layout/zones.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view'>

/** Longer than a candidate pauses between its requests. */
const LINGER_MS = 5_000

/** Compat 0.1: keeps a candidate that knows no zones waiting, while the coordinator hands off to a ring without them. */
export class ZoneBar {
  readonly #context: Context
  #untilMs = Number.NEGATIVE_INFINITY

  constructor(context: Context) {
    this.#context = context
  }

  /** Whether the next ring must have no zones. */
  get raised(): boolean {
    return this.#context.runtime.now() < this.#untilMs
  }

  admits(candidate: Member): boolean {
    return knowsZones(candidate) || !hasZones(this.#context.view.layout)
  }

  onAdmit(candidate: Member): void {
    if (!knowsZones(candidate)) this.#untilMs = this.#context.runtime.now() + LINGER_MS
  }

  /** Once such a member is in the layout, that alone keeps zones off. */
  adopt(): void {
    if (!this.#context.view.supports('zones')) this.#untilMs = Number.NEGATIVE_INFINITY
  }

  /** The bar outlasts its handoff, or a candidate that pauses would undo what has been copied. */
  tick(nowMs: number): void {
    if (this.raised && this.#context.view.layout.phase !== Phase.PHASE_STABLE)
      this.#untilMs = nowMs + LINGER_MS
  }
}
