import type { Ring } from '@covey/ring'
import type { Layout, Member, RingMember, TablePlacement } from '../../base/generated/covey/v1/control.ts'
import { type CatalogueIndex, readCatalogue, type TableDefinition } from './definitions.ts'
import { type Feature, sharedFeatures } from './features.ts'
import { isBalanced } from './layouts.ts'
import { Placement, type Route } from './placement.ts'

export type RingMaker = (names: readonly string[], zoneByName: ReadonlyMap<string, string>) => Ring

/** One layout as one member sees it, with its look-ups prepared. It never changes. */
export class View {
  readonly layout: Layout
  readonly memberId: number
  /** Undefined in a client, which is in no layout. */
  readonly me: Member
  /** The writer id in this member's versions. */
  readonly writer: number
  readonly members: ReadonlyMap<number, Member>
  readonly definitions: ReadonlyMap<string, TableDefinition>
  readonly dropped: CatalogueIndex['dropped']
  readonly renewals: CatalogueIndex['renewals']
  readonly removed: CatalogueIndex['removed']
  /** By name. Local tables have no id. */
  readonly tableIds: ReadonlyMap<string, number>
  readonly ring: Ring
  readonly shadow: Ring | undefined
  readonly balanced: boolean
  readonly features: ReadonlySet<Feature>
  readonly #positions: ReadonlyMap<Member, number>
  readonly #placements: Placement[]
  readonly #byName = new Map<readonly RingMember[], Map<string, Member>>()

  constructor(layout: Layout, memberId: number, makeRing: RingMaker, previous?: View) {
    this.layout = layout
    this.memberId = memberId
    this.writer = memberId % 2 ** 32
    this.members = new Map(layout.members.map((member) => [member.memberId, member]))
    this.me = this.members.get(memberId) as Member
    this.features = sharedFeatures(layout.members)
    this.#positions = new Map(layout.members.map((member, position) => [member, position]))
    const sameCatalogue = previous && Buffer.compare(previous.layout.catalogue, layout.catalogue) === 0
    const catalogue = sameCatalogue ? previous : readCatalogue(layout.catalogue)
    this.definitions = catalogue.definitions
    this.dropped = catalogue.dropped
    this.renewals = catalogue.renewals
    this.removed = catalogue.removed
    this.tableIds = new Map(layout.tables.map(({ name }, id) => [name, id]))
    this.balanced = isBalanced(layout, this.definitions)

    const ringOf = (ringMembers: readonly RingMember[]) => {
      const names = ringMembers.map(({ name }) => name).sort()
      const zoneByName = new Map(ringMembers.map(({ name, zone }) => [name, zone]))
      const fits = (ring: Ring | undefined) =>
        ring?.names.length === names.length &&
        ring.names.every((name, index) => ring.zones[index] === zoneByName.get(name))
      return [previous?.ring, previous?.shadow].find(fits) ?? makeRing(names, zoneByName)
    }
    this.ring = ringOf(layout.ring)
    this.shadow = layout.shadow.length > 0 ? ringOf(layout.shadow) : undefined

    const placements = new Map<string, Placement>()
    this.#placements = layout.tables.map((table) => {
      const shape = `${table.replicas}/${table.shadowReplicas}`
      if (!placements.has(shape)) placements.set(shape, new Placement(this, table))
      return placements.get(shape) as Placement
    })
  }

  /** Every member of this layout is known to support the feature. All who follow the layout agree on that. */
  supports(feature: Feature): boolean {
    return this.features.has(feature)
  }

  route(table: number, partition: number): Route {
    return (this.#placements[table] as Placement).route(partition)
  }

  definitionOf(table: number): TableDefinition {
    return this.definitions.get((this.layout.tables[table] as TablePlacement).name) as TableDefinition
  }

  /** For each of an earlier layout's table ids, the table's id now. Undefined if no table has left, so none has moved. */
  renumberingFrom({ layout }: View): (number | undefined)[] | undefined {
    const ids = layout.tables.map(({ name }) => this.tableIds.get(name))
    return ids.every((id, before) => id === before) ? undefined : ids
  }

  positionOf(member: Member): number {
    return this.#positions.get(member) as number
  }

  get others(): Member[] {
    return this.layout.members.filter((member) => member !== this.me)
  }

  named(name: string): Member | undefined {
    return this.layout.members.find((member) => member.name === name)
  }

  withProcess(process: number): Member | undefined {
    return this.layout.members.find((member) => member.process === process)
  }

  /** The members of a ring that are still in the layout. */
  membersByName(ringMembers: readonly RingMember[]): ReadonlyMap<string, Member> {
    let byName = this.#byName.get(ringMembers)
    if (!byName) {
      const live = ringMembers.flatMap(({ memberId }) => this.members.get(memberId) ?? [])
      byName = new Map(live.map((member) => [member.name, member]))
      this.#byName.set(ringMembers, byName)
    }
    return byName
  }
}
