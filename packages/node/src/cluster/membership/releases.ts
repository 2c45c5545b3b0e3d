import { VERSION_0_1 } from '../../base/api/version.ts'
import type { Identity, Member, Release } from '../../base/generated/covey/v1/control.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { LinkContext } from '../links/context.ts'
import { probe } from '../links/probe.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'conditions' | 'view' | 'network' | 'requestReview' | 'nextSerial'
>

const PROBE_AGAIN_MS = 1_000
/** How long start-up waits for members to say their release. */
const ANSWER_WAIT_MS = 1_000

/**
 * Compat 0.1: that release strips every member's release from the layouts that it issues or passes on, so this
 * class asks the members themselves. Answers are kept by process, whose release cannot change.
 */
export class Releases {
  readonly #context: Context
  /** `undefined` for a process that has answered and stated none. */
  readonly #known = new Map<number, Release | undefined>()
  /** Infinity while a probe is under way. */
  readonly #probeAtMs = new Map<number, number>()

  constructor(context: Context) {
    this.#context = context
    this.#known.set(context.self.process, context.self.release)
  }

  get byProcess(): ReadonlyMap<number, Release | undefined> {
    return this.#known
  }

  of({ release, process }: Member): Pick<Release, 'version' | 'zone'> {
    return release ?? this.#known.get(process) ?? { version: VERSION_0_1, zone: '' }
  }

  hear({ process, release }: Identity): void {
    if (!release || this.#known.get(process) || !this.#context.view.withProcess(process)) return
    this.#known.set(process, release)
    this.#context.requestReview()
  }

  /** Members that have just gone are kept until the next layout, for the event that announces it. */
  adopt({ previous }: LayoutChange): void {
    const { view, self } = this.#context
    const members = [...previous.layout.members, ...view.layout.members]
    const kept = new Set([self, ...members].map(({ process }) => process))
    for (const byProcess of [this.#known, this.#probeAtMs]) {
      for (const process of byProcess.keys()) if (!kept.has(process)) byProcess.delete(process)
    }
    for (const { process, release } of members) if (release) this.#known.set(process, release)
    this.tick(this.#context.runtime.now())
  }

  tick(nowMs: number): void {
    for (const member of this.#context.view.layout.members) {
      const due = nowMs >= (this.#probeAtMs.get(member.process) ?? nowMs)
      if (due && !this.#known.has(member.process)) this.#probe(member)
    }
  }

  /** Resolves once the probes under way have ended, so that a first `members()` is right. */
  async probed(): Promise<void> {
    const { conditions, runtime } = this.#context
    const ended = () => [...this.#probeAtMs.values()].every(Number.isFinite)
    await conditions.until(ended, runtime.now() + ANSWER_WAIT_MS)
  }

  async #probe({ name, address, process }: Member): Promise<void> {
    this.#probeAtMs.set(process, Number.POSITIVE_INFINITY)
    // Gossip and the data links report a member that cannot be reached.
    const found = await probe(this.#context, address, name).catch(() => undefined)
    this.#probeAtMs.set(process, this.#context.runtime.now() + PROBE_AGAIN_MS)
    if (found?.process === process) this.#known.set(process, found.release)
    this.#context.requestReview()
  }
}
