import type { Layout, Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { follows, hasMember, lastCut } from '../layout/layouts.ts'
import { lineagesToMerge, relate } from '../layout/sides.ts'
import type { LinkContext } from '../links/context.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<LinkContext, 'self' | 'runtime' | 'clock' | 'view' | 'detours'>

/** Long enough for a crashed member of the same name to be evicted. Then the two sides are compared afresh. */
const LASTS_MS = 2_500

/** A request to join the winning side under a new id. The member serves its old side until it is admitted. */
export class Candidacy {
  readonly memberId: number
  readonly #context: Context
  readonly #messenger: Messenger
  #untilMs: number
  /** The process that carries the detour to the coordinator that we ask. */
  #via: number | undefined
  readonly #unasked: boolean
  #target: Layout
  /** How far the target's clock is ahead of ours. It is too low by the delay of the quickest message received. */
  #shiftMs: number
  #askedAtMs = Number.NEGATIVE_INFINITY

  constructor(context: Context, messenger: Messenger, target: Layout, theirTimeMs: number, unasked: boolean) {
    this.#unasked = unasked
    this.#context = context
    this.#messenger = messenger
    this.#target = target
    this.memberId = randomId(context.runtime)
    this.#shiftMs = theirTimeMs - context.clock.nowMs()
    this.#untilMs = context.runtime.now() + LASTS_MS
  }

  get expired(): boolean {
    return this.#context.runtime.now() >= this.#untilMs
  }

  /** The best estimate of the target cluster's time. */
  theirTimeMs(): number {
    return this.#context.clock.nowMs() + this.#shiftMs
  }

  asks(process: number): boolean {
    return process === this.#target.members[0]?.process
  }

  /** The member that we ask has itself moved to another cluster. */
  isMootedBy(process: number, layout: Layout): boolean {
    return this.asks(process) && !hasMember(layout.members, (this.#target.members[0] as Member).memberId)
  }

  update(layout: Layout, theirTimeMs: number): void {
    if (layout.lineage !== this.#target.lineage) return
    this.#shiftMs = Math.max(this.#shiftMs, theirTimeMs - this.#context.clock.nowMs())
    if (!follows(layout, this.#target)) return
    this.#target = layout
    this.#askedAtMs = Number.NEGATIVE_INFINITY
  }

  ask(leaving: boolean, written: boolean): void {
    const { view, self, runtime, clock } = this.#context
    if (runtime.now() - this.#askedAtMs < TICK_MS) return
    this.#askedAtMs = runtime.now()
    const ours = { ...view.layout, written: view.layout.written || written }
    const relation = relate(ours, this.#target, this.#shiftMs, this.#unasked)
    const { name, address, process } = this.#target.members[0] as Member
    // A new detour restarts the timeout: requests get through only now, and an id granted after we give up is lost.
    const via = this.#context.detours.pathTo({ name, address, process }).via?.process
    if (via !== undefined && via !== this.#via) this.#untilMs = runtime.now() + LASTS_MS
    this.#via = via
    this.#messenger.send(
      { name, address, process, members: this.#target.members },
      {
        admit: {
          member: { ...self, memberId: this.memberId, leaving, since: 0, healed: false },
          catalogue: ours.catalogue,
          mergedLineages: lineagesToMerge(ours, relation, { id: this.memberId, stamp: clock.stamp() }),
          written: ours.written,
          lineage: ours.lineage,
          cut: lastCut(this.#target).id,
          shiftMs: this.#shiftMs,
          partedAt: Number.isFinite(relation.since) ? Math.max(1, relation.since) : 0,
        },
      },
    )
  }
}
