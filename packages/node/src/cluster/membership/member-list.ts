import type { Member as MemberInfo } from '../../base/api/types.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { hasMember } from '../layout/layouts.ts'
import type { AliveCheck } from '../links/paths.ts'
import type { Releases } from './releases.ts'

type Context = Pick<ClusterContext, 'reporter' | 'view'>

export interface MemberChange {
  what: 'joined' | 'left' | 'lost'
  member: string
}

/** Lists the members, and tells the host of those that come and go, in the public interface's words. */
export class MemberList {
  readonly #context: Context
  readonly #liveness: AliveCheck
  readonly #releases: Releases

  constructor(context: Context, liveness: AliveCheck, releases: Releases) {
    this.#context = context
    this.#liveness = liveness
    this.#releases = releases
  }

  members(): MemberInfo[] {
    const { view } = this.#context
    return view.layout.members
      .map((member) => this.#describe(member))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
  }

  adopt({ previous }: LayoutChange): MemberChange[] {
    const { view } = this.#context
    const gone = previous.others.filter(({ process }) => !view.withProcess(process))
    const come = view.others.filter(({ process }) => !previous.withProcess(process))
    return [
      ...gone.map((member) => this.#announce('member:leave', member)),
      ...come.map((member) => this.#announce('member:join', member)),
    ]
  }

  #announce(event: 'member:join' | 'member:leave', member: Member): MemberChange {
    const { reporter } = this.#context
    const info = this.#describe(member)
    const what = event === 'member:join' ? 'joined' : member.leaving ? 'left' : 'lost'
    reporter.log(
      what === 'lost' ? 'warn' : 'info',
      { member: info.name, address: info.address },
      `member ${what}`,
    )
    reporter.emit(event, info)
    return { what, member: info.name }
  }

  #describe(member: Member): MemberInfo {
    const { name, address } = member
    const { version, zone } = this.#releases.of(member)
    return { name, address, status: this.#statusOf(member), zone, release: version }
  }

  #statusOf({ memberId, leaving }: Member): MemberInfo['status'] {
    if (leaving) return 'leaving'
    if (!this.#liveness.isAlive(memberId)) return 'suspect'
    return hasMember(this.#context.view.layout.ring, memberId) ? 'alive' : 'joining'
  }
}
