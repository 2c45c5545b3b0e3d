import { CoveyError } from '../../base/api/errors.ts'
import type { Identity, Member } from '../../base/generated/covey/v1/control.ts'
import type { LinkContext } from './context.ts'
import { PathProbe } from './path-probe.ts'
import { type Finding, PathSearch, PROBE_TICKS } from './path-search.ts'
import { DIRECT } from './paths.ts'

type Context = Pick<LinkContext, 'self' | 'settings' | 'reporter' | 'network' | 'nextSerial'>

/** Members tried at once: few at first, since any will do where a single link has failed. */
const FIRST_CANDIDATES = 2
const MAX_CANDIDATES = 4
/** The pause between two probes of a path that answers. */
const REST_TICKS = 10
/** A failed link is used again after this many answers in a row, and twice as many after each relapse. */
const FIRST_PROOFS = 4
const MAX_PROOFS = 64

/** Chooses the path to one peer whose streams have fallen silent, and returns to the direct link in time. */
export class PeerPath {
  readonly peer: Identity
  path = DIRECT
  readonly #context: Context
  #search: PathSearch | undefined
  #directProbe: PathProbe | undefined
  /** The last search found no path at all. */
  #unreached = false
  #restTicks = 0
  #probeTicks = 0
  #proofs = 0
  #proofsNeeded = FIRST_PROOFS / 2

  constructor(context: Context, peer: Identity) {
    this.#context = context
    this.peer = peer
  }

  get searching(): boolean {
    return this.#search !== undefined
  }

  /** `candidates` are the members that may carry a detour, best first. */
  search(candidates: readonly Member[]): void {
    if (this.#search || this.#restTicks > 0) return
    const { via } = this.path
    const others = candidates.filter(({ process }) => process !== via?.process)
    const current = via && others.length === candidates.length ? undefined : this.path
    const vias = others.slice(0, via || this.#unreached ? MAX_CANDIDATES : FIRST_CANDIDATES)
    this.#search = new PathSearch(this.#context, this.peer, current, via ? [undefined, ...vias] : vias)
  }

  tick(): void {
    if (this.#restTicks > 0) this.#restTicks--
    const finding = this.#search?.tick()
    if (finding) this.#conclude(finding)
    if (this.path.via) this.#proveDirectLink()
  }

  close(): void {
    this.#search?.close()
    this.#directProbe?.close()
    this.#search = this.#directProbe = undefined
  }

  #conclude(finding: Finding): void {
    this.#search?.close()
    this.#search = undefined
    if (finding === 'kept') {
      this.path = { via: this.path.via, afterOutage: this.#unreached }
      this.#restTicks = REST_TICKS
    } else if (finding !== 'nowhere') {
      this.#take(finding.via)
    }
    this.#unreached = finding === 'nowhere'
  }

  #proveDirectLink(): void {
    const outcome = this.#directProbe?.outcome ?? 'failed'
    if (++this.#probeTicks < (outcome === 'pending' ? PROBE_TICKS : REST_TICKS)) return
    this.#probeTicks = 0
    this.#directProbe?.close()
    this.#proofs = outcome === 'answered' ? this.#proofs + 1 : 0
    if (this.#proofs >= this.#proofsNeeded) this.#take(undefined)
    else this.#directProbe = new PathProbe(this.#context, this.peer, undefined)
  }

  #take(via: Identity | undefined): void {
    const { self, reporter } = this.#context
    const link = `the link from ${self.name} to ${this.peer.name} at ${this.peer.address}`
    if (!via) {
      this.close()
      reporter.log('info', { member: this.peer.name }, 'link restored')
    } else if (!this.path.via) {
      this.#proofs = 0
      this.#proofsNeeded = Math.min(2 * this.#proofsNeeded, MAX_PROOFS)
      const message = `${link} has failed, so its traffic goes through ${via.name}: check the network between them`
      reporter.warn(new CoveyError('LINK_FAILED', message), link)
    }
    this.path = { via, afterOutage: false }
  }
}
