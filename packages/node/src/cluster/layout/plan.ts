import type { TableInfo } from '../../base/api/types.ts'
import {
  type Admit,
  type Layout,
  type Member,
  Phase,
  type Release,
  type RingMember,
} from '../../base/generated/covey/v1/control.ts'
import { readDefinitions } from './definitions.ts'
import { hasMember, isBalanced, isSameRing, MAX_CUTS, wantedReplicas, wantedRing } from './layouts.ts'
import type { Moment } from './sides.ts'
import { type TableNews, withTables } from './table-plan.ts'
import type { View } from './view.ts'
import { withoutZones } from './zones.ts'

const MAX_MERGED_LINEAGES = 16

export type Admission = Admit & { member: Member }

/** What the coordinator has learned since it issued the current layout. */
export interface News extends TableNews {
  lost: ReadonlySet<number>
  leaving: ReadonlySet<number>
  admissions: readonly Admission[]
  /** By process. */
  releases: ReadonlyMap<number, Release | undefined>
  written: boolean
  /** Compat 0.1: a process that knows no zones is waiting to be admitted. */
  zonesBarred: boolean
  /** Every member has finished what the current layout asks of it. */
  allDone: boolean
  /** Names this moment. It becomes the layout's id, and its cut if members were lost. */
  moment: Moment
}

type Definitions = ReadonlyMap<string, TableInfo>

/** The layout that should follow the current one, if any. */
export function planLayout(view: View, news: News): Layout | undefined {
  const current = view.layout
  const regrouped = withMembers(current, news)
  const defined = withTables(view, regrouped, news)
  const definitions = defined === regrouped ? view.definitions : readDefinitions(defined.catalogue)
  const wanted = wantedRing(defined.members)
  const phased = withNextPhase(
    defined,
    definitions,
    news.zonesBarred ? withoutZones(wanted) : wanted,
    news.allDone && defined === current,
  )
  const next = withReleases(phased, news)
  if (next === current) return undefined
  return { ...next, id: news.moment.id, epoch: current.epoch + 1, issuer: view.memberId }
}

function withMembers(layout: Layout, { lost, leaving, admissions, written, moment }: News): Layout {
  const startsLeaving = layout.members.some((member) => !member.leaving && leaving.has(member.memberId))
  if (lost.size === 0 && admissions.length === 0 && !startsLeaving && (layout.written || !written))
    return layout

  const staying = layout.members
    .filter(({ memberId }) => !lost.has(memberId))
    .map((member) => (leaving.has(member.memberId) ? { ...member, leaving: true } : member))
  const arriving = admissions.map(({ member, lineage }) => ({
    ...member,
    since: layout.epoch + 1,
    healed: lineage === layout.lineage,
  }))
  const mergedLineages = [...layout.mergedLineages]
  for (const other of admissions.flatMap((admission) => admission.mergedLineages)) {
    if (other.lineage !== layout.lineage && !mergedLineages.some(({ lineage }) => lineage === other.lineage))
      mergedLineages.push(other)
  }
  const cut = { ...moment, reopens: layout.healingSince }
  const partings = [layout.healingSince, ...admissions.map(({ partedAt }) => partedAt)].filter(Boolean)
  return {
    ...layout,
    members: [...staying, ...arriving],
    cuts: lost.size === 0 ? layout.cuts : [...layout.cuts, cut].slice(-MAX_CUTS),
    healingSince: partings.length === 0 ? 0 : Math.min(...partings),
    mergedLineages: mergedLineages.slice(-MAX_MERGED_LINEAGES),
    written: layout.written || written || admissions.some((admission) => admission.written),
  }
}

/** Compat 0.1: puts back the releases that 0.1 has stripped, and with them the features that all members share. */
function withReleases(layout: Layout, { releases }: News): Layout {
  const stripped = ({ release, process }: Member) => !release && releases.get(process) !== undefined
  if (!layout.members.some(stripped)) return layout
  const members = layout.members.map((member) =>
    stripped(member) ? { ...member, release: releases.get(member.process) } : member,
  )
  return { ...layout, members }
}

/** Stable, filling, switched, and stable again. The last two steps wait for every member. */
function withNextPhase(
  layout: Layout,
  definitions: Definitions,
  wanted: RingMember[],
  allDone: boolean,
): Layout {
  if (!layout.ring.some(({ memberId }) => hasMember(layout.members, memberId))) {
    // One member starts over and the others copy it, or their half-filled partitions would disagree.
    const ring = withoutZones([wanted[0] ?? (layout.members[0] as Member)])
    return { ...layout, phase: Phase.PHASE_STABLE, ring, shadow: [] }
  }
  if (layout.phase === Phase.PHASE_SWITCHED) {
    if (!allDone) return layout
    const members = layout.members.filter(
      ({ leaving, memberId }) => !leaving || hasMember(layout.ring, memberId),
    )
    return { ...layout, phase: Phase.PHASE_STABLE, shadow: [], members }
  }
  if (wanted.length === 0 || isBalanced(layout, definitions, wanted)) return layout

  const tables = layout.tables.map((table) => ({
    ...table,
    shadowReplicas: wantedReplicas(definitions.get(table.name) as TableInfo),
  }))
  const onCourse =
    layout.phase === Phase.PHASE_FILLING &&
    isSameRing(layout.shadow, wanted) &&
    tables.every(({ shadowReplicas }, id) => shadowReplicas === layout.tables[id]?.shadowReplicas)
  if (!onCourse) return { ...layout, phase: Phase.PHASE_FILLING, shadow: wanted, tables }
  if (!allDone) return layout
  return {
    ...layout,
    phase: Phase.PHASE_SWITCHED,
    healingSince: 0,
    ring: layout.shadow,
    shadow: layout.ring,
    tables: tables.map((table) => ({
      ...table,
      replicas: table.shadowReplicas,
      shadowReplicas: table.replicas,
    })),
  }
}
