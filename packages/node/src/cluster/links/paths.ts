import type { Identity, Member } from '../../base/generated/covey/v1/control.ts'

/** How to dial a peer. The object is replaced each time that the path answers a search. */
export interface Path {
  /** None for the direct link. */
  readonly via: Identity | undefined
  /** The previous search found no path. TCP backs off for long on a connection that sat through such an outage. */
  readonly afterOutage: boolean
}

export const DIRECT: Path = { via: undefined, afterOutage: false }

export interface AliveCheck {
  isAlive(memberId: number): boolean
}

/** How streams reach their peers. `Detours` decides, and each method is explained there. */
export interface Paths {
  pathTo(peer: Identity): Path
  doubts(process: number): boolean
  covers(peer: Identity, members?: readonly Member[]): boolean
  examine(peer: Identity, members?: readonly Member[]): void
}
