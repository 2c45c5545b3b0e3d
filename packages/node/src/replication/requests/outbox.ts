import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { DataLink } from '../../cluster/links/data-link.ts'
import type { DataLinks } from '../../cluster/links/data-links.ts'
import type { AliveCheck } from '../../cluster/links/paths.ts'
import type { Request } from './request.ts'

/** The requests that wait for one link's next frame. */
export interface LinkQueue {
  readonly member: Member
  readonly link: DataLink
  requests: Request[]
}

/** Sorts requests by the member that they go to, under one layout. */
export class Outbox {
  readonly queues: LinkQueue[] = []
  readonly #links: DataLinks
  readonly #liveness: AliveCheck
  readonly #byMember = new Map<Member, LinkQueue>()
  /** Healthy members that reads have gone to since the last tick. */
  #favoured: Member[] = []

  constructor(links: DataLinks, liveness: AliveCheck) {
    this.#links = links
    this.#liveness = liveness
  }

  add(request: Request, member: Member): void {
    let queue = this.#byMember.get(member)
    if (!queue) {
      queue = { member, link: this.#links.to(member), requests: [] }
      this.#byMember.set(member, queue)
      this.queues.push(queue)
    }
    // A key's requests leave in one frame, since a member may turn one frame away and take the next.
    if (request.large) for (const earlier of queue.requests) earlier.bulk ||= earlier.key === request.key
    queue.requests.push(request)
    if (request.prompt) this.#links.flushBatched()
    else this.#links.flushSoon()
  }

  /** A frame costs as much as dozens of reads, so reads go to as few members as will do. */
  holderToRead(holders: readonly Member[], prefersOwner: boolean): Member {
    for (const member of this.#favoured)
      if (prefersOwner ? member === holders[0] : holders.includes(member)) return member
    const answering = holders.filter(({ memberId }) => !this.#links.isStalled(memberId))
    const healthy = answering.find(
      (member) => this.#liveness.isAlive(member.memberId) && !this.#links.isFailing(member),
    )
    if (healthy && !this.#favoured.includes(healthy)) this.#favoured.push(healthy)
    return healthy ?? answering[0] ?? (holders[0] as Member)
  }

  /** Gives other members their turn, since the next read chooses a holder by its own key. */
  forgetFavoured(): void {
    this.#favoured = []
  }

  empty(link: DataLink): void {
    for (const queue of this.queues) if (queue.link === link) queue.requests = []
    this.forgetFavoured()
  }

  /** Drops the requests that have ended or gone elsewhere, which a link that never opens would otherwise keep. */
  prune(): void {
    for (const queue of this.queues)
      queue.requests = queue.requests.filter(({ sink, memberId }) => sink && memberId === queue.link.memberId)
  }
}
