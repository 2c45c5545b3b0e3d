import type { Definition } from '@covey/crdt'
import type { Define, Layout, Progress } from '../../base/generated/covey/v1/control.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import type { ClusterContext } from '../layout/context.ts'
import { parseDefinition } from '../layout/definition-options.ts'
import { conflictOf, settles } from '../layout/definitions.ts'
import { planLayout } from '../layout/plan.ts'
import type { Admissions } from './admissions.ts'
import type { Liveness } from './liveness.ts'
import type { Releases } from './releases.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'clock' | 'view'>

/** Every layout interrupts a handoff, which a stream of definitions must not starve. */
const DEFINE_EVERY_MS = 300

/** Turns members' reports into the next layout. Every member has a `Coordinator`, but only the eldest uses it. */
export class Coordinator {
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #admissions: Admissions
  readonly #releases: Releases
  /** Members that are done with the current layout. */
  readonly #done = new Set<number>()
  readonly #leaving = new Set<number>()
  readonly #definitions = new Map<string, Definition>()
  #written = false
  #definedAtMs = Number.NEGATIVE_INFINITY

  constructor(context: Context, liveness: Liveness, admissions: Admissions, releases: Releases) {
    this.#context = context
    this.#liveness = liveness
    this.#admissions = admissions
    this.#releases = releases
  }

  onProgress(memberId: number, layoutId: number, { done, leaving, written, gone }: Progress): void {
    if (done && layoutId === this.#context.view.layout.id) this.#done.add(memberId)
    if (leaving) this.#leaving.add(memberId)
    this.#written ||= written
    for (const other of gone) this.#liveness.condemn(other)
  }

  onDefine({ table, options }: Define): void {
    const earlier = this.#definitions.get(table) ?? {}
    const wanted = parseDefinition(JSON.parse(options))
    const known = this.#context.view.definitions.get(table)
    // Callers ask until a layout reaches them, and a new layout for each repeat would only delay that.
    if (known && !known.dropped && settles(known, wanted)) return
    if (!conflictOf(earlier, wanted)) this.#definitions.set(table, { ...earlier, ...wanted })
  }

  plan(): Layout | undefined {
    const { view, clock, runtime, limits } = this.#context
    const lost = view.others
      .map(({ memberId }) => memberId)
      .filter((memberId) => this.#liveness.isLost(memberId))
    const mayDefine = view.balanced || runtime.now() - this.#definedAtMs >= DEFINE_EVERY_MS
    const definitions = new Map(mayDefine ? this.#definitions : [])
    if (mayDefine) this.#definitions.clear()
    if (definitions.size > 0) this.#definedAtMs = runtime.now()
    return planLayout(view, {
      lost: new Set(lost),
      leaving: this.#leaving,
      admissions: this.#admissions.take(),
      zonesBarred: this.#admissions.zoneBar.raised,
      definitions,
      releases: this.#releases.byProcess,
      written: this.#written,
      allDone: view.layout.members.every(({ memberId }) => this.#done.has(memberId)),
      moment: { id: randomId(runtime), stamp: clock.stamp() },
      maxTables: limits.maxTables,
      keptTables: limits.keptTables,
      maxRemovedTables: limits.maxRemovedTables,
    })
  }

  /** Members report again on every layout. */
  adopt(): void {
    this.#done.clear()
    this.#leaving.clear()
    const { layout, memberId } = this.#context.view
    // Definitions that wait for their turn outlast only this member's own layouts.
    if (layout.issuer !== memberId) this.#definitions.clear()
    this.#written = false
  }
}
