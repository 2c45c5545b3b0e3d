import type { Identity, Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { sharedFeatures } from '../layout/features.ts'
import type { LinkContext } from './context.ts'
import type { AliveCheck, Path, Paths } from './paths.ts'
import { DIRECT } from './paths.ts'
import { PeerPath } from './peer-path.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'reporter' | 'view' | 'network' | 'nextSerial'
>

/** A split silences many peers at once, and each search opens up to six connections. */
const MAX_SEARCHES = 16
/**
 * A suspect is most likely stalled or dead, and connections from everyone would only burden it. A search starts
 * after this long all the same, since gossip also suspects a member that is more than one detour away.
 */
const SUSPECT_TICKS = 1_500 / TICK_MS
/** How long a member's relapses are remembered, and the path to a process outside the layout is kept. */
const MEMBER_TICKS = (10 * 60_000) / TICK_MS
const STRANGER_TICKS = 5_000 / TICK_MS

interface Doubted {
  readonly choice: PeerPath
  /** The members of the peer's cluster, if that is not ours. */
  members: readonly Member[] | undefined
  /** A stream has asked for a search since the last tick. */
  wanted: boolean
  wantedTicks: number
  /** Ticks since a search was last asked for or, for a member, a detour was in use. */
  idleTicks: number
}

/** Knows how to reach each peer: directly, or through a third member while the link has failed. */
export class Detours implements Paths {
  readonly #context: Context
  /** By process. Empty while all links are well. */
  readonly #doubted = new Map<number, Doubted>()

  constructor(context: Context) {
    this.#context = context
  }

  /** The names of the peers that are reached by a detour. */
  get failedLinks(): string[] {
    return [...this.#doubted.values()].flatMap(({ choice }) => (choice.path.via ? choice.peer.name : []))
  }

  pathTo({ process }: Identity): Path {
    return this.#doubted.get(process)?.choice.path ?? DIRECT
  }

  /** Whether some stream to the process is silent. */
  doubts(process: number): boolean {
    return (this.#doubted.get(process)?.wantedTicks ?? 0) > 0
  }

  /** Whether the peer answers pings, and its cluster carries detours. `members` are those of another cluster. */
  covers({ process }: Identity, members?: readonly Member[]): boolean {
    const { view } = this.#context
    return view.withProcess(process)
      ? view.supports('relayed-links')
      : members !== undefined && sharedFeatures(members).has('relayed-links')
  }

  /** Asks for a search for the best path. A caller whose stream stays silent asks on every tick. */
  examine(peer: Identity, members?: readonly Member[]): void {
    if (!this.covers(peer, members)) return
    const doubted = this.#doubted.get(peer.process) ?? {
      choice: new PeerPath(this.#context, peer),
      members,
      wanted: true,
      wantedTicks: 0,
      idleTicks: 0,
    }
    doubted.members = members ?? doubted.members
    doubted.wanted = true
    this.#doubted.set(peer.process, doubted)
  }

  tick(liveness: AliveCheck): void {
    if (this.#doubted.size === 0) return
    const { view } = this.#context
    let searches = [...this.#doubted.values()].filter(({ choice }) => choice.searching).length
    for (const [process, doubted] of [...this.#doubted]) {
      const { choice, wanted } = doubted
      const member = view.withProcess(process)
      choice.tick()
      const { via } = choice.path
      doubted.wanted = false
      doubted.wantedTicks = wanted ? doubted.wantedTicks + 1 : 0
      doubted.idleTicks = wanted || (member && via) ? 0 : doubted.idleTicks + 1
      if (doubted.idleTicks > (member ? MEMBER_TICKS : STRANGER_TICKS)) {
        choice.close()
        this.#doubted.delete(process)
        continue
      }
      const suspect = member && !liveness.isAlive(member.memberId) && doubted.wantedTicks < SUSPECT_TICKS
      const stranded = member && via && !view.withProcess(via.process)
      if (!(stranded || (wanted && !suspect)) || choice.searching || searches >= MAX_SEARCHES) continue
      choice.search(this.#candidates(process, member ? undefined : doubted.members, liveness))
      if (!choice.searching) continue
      searches++
      // To the back of the queue, so that every peer gets its turn.
      this.#doubted.delete(process)
      this.#doubted.set(process, doubted)
    }
  }

  stop(): void {
    for (const { choice } of this.#doubted.values()) choice.close()
    this.#doubted.clear()
  }

  /** Healthy members first, and otherwise in random order, which spreads the detours. */
  #candidates(target: number, foreign: readonly Member[] | undefined, liveness: AliveCheck): Member[] {
    const { view, runtime } = this.#context
    const isHealthy = (member: Member) =>
      !member.leaving &&
      !this.pathTo(member).via &&
      (foreign !== undefined || liveness.isAlive(member.memberId))
    return (foreign ?? view.others)
      .filter(({ process }) => process !== target)
      .map((member) => ({ member, rank: Number(!isHealthy(member)) + runtime.random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ member }) => member)
  }
}
