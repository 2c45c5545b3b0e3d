import { Catalogue, type Definition } from '@covey/crdt'
import type { Admit, Layout, TablePlacement } from '../../base/generated/covey/v1/control.ts'
import type { Limits } from '../../base/runtime/limits.ts'
import { conflictOf, TABLE_DEFAULTS, tableLimit, tableNames } from './definitions.ts'
import { wantedReplicas } from './layouts.ts'
import { RemovedTables } from './removed-tables.ts'
import type { View } from './view.ts'

/** A dropped table stays this long, in microseconds, for the calls that are under way and for clients to hear of it. */
const LINGER_US = 5_000_000

export interface TableNews extends Pick<Limits, 'maxTables' | 'keptTables' | 'maxRemovedTables'> {
  admissions: readonly Admit[]
  definitions: ReadonlyMap<string, Definition>
  moment: { readonly stamp: number }
}

/** `layout` follows the view's, and has the same tables so far. */
export function withTables(view: View, layout: Layout, news: TableNews): Layout {
  const brought = news.admissions.filter(({ catalogue }) => catalogue.length > 0)
  const removals = dueForRemoval(view, news)
  if (brought.length === 0 && news.definitions.size === 0 && removals.length === 0) return layout

  const catalogue = new Catalogue(layout.catalogue)
  const removed = new RemovedTables(catalogue)
  for (const admission of brought) absorb(catalogue, removed, admission, layout.lineage)
  for (const [name] of removals) {
    if (!catalogue.definition(name)?.dropped) continue
    removed.add(name, catalogue.versions(name).get('dropped') as number)
    catalogue.remove(name)
  }
  let room = tableLimit(view, news.maxTables) - tableNames(catalogue).length
  for (const [name, wanted] of news.definitions) {
    const ours = catalogue.definition(name)
    // The member that asked finds the cause of a refusal in the catalogue.
    if (ours?.dropped && !wanted.dropped)
      catalogue.define(name, { ...unset(ours), ...whole(wanted) }, news.moment.stamp)
    else if (ours ? !conflictOf(whole(ours), wanted) : !wanted.dropped && room-- > 0)
      catalogue.define(name, ours ? wanted : firstDefinition(name, wanted, removed), news.moment.stamp)
  }
  const tables = placements(layout.tables, catalogue, removed)
  removed.saveTo(catalogue, news.maxRemovedTables)
  return { ...layout, catalogue: catalogue.encode(), tables }
}

/**
 * A dropped table is its own tombstone, which release 0.1 understands too, and stays until the catalogue is crowded.
 * It leaves between handoffs, which a new layout would interrupt, unless its room is needed.
 */
function dueForRemoval(
  view: View,
  { keptTables, maxTables, definitions, moment }: TableNews,
): View['dropped'] {
  const { size } = view.definitions
  // Compat 0.1: its members take a table's position in the layout for fixed.
  if (!view.supports('many-tables') || view.dropped.length === 0 || !(size > keptTables)) return []
  const isFull = size + definitions.size > maxTables
  const due = view.dropped.filter(
    ([name, stamp]) =>
      !definitions.has(name) && (isFull || (view.balanced && moment.stamp - stamp >= LINGER_US)),
  )
  return due.slice(0, size - keptTables)
}

function absorb(catalogue: Catalogue, removed: RemovedTables, admission: Admit, lineage: number): void {
  const theirs = new Catalogue(admission.catalogue)
  const merged = admission.mergedLineages.find((other) => other.lineage === admission.lineage)
  const shiftMs = admission.lineage === lineage ? 0 : (merged ?? admission).shiftMs
  const { floor } = removed
  const forgotSinceParting = admission.partedAt > 0 && floor > admission.partedAt
  removed.absorb(new RemovedTables(theirs), shiftMs)
  for (const name of tableNames(theirs)) {
    const ours = catalogue.definition(name)
    if (ours && conflictOf(whole(ours), whole(theirs.definition(name)))) continue
    catalogue.absorb(theirs, name, shiftMs)
    // This side would know of a table that old, unless it has dropped it and forgotten.
    if (!ours && forgotSinceParting && Math.min(...catalogue.versions(name).values()) < floor)
      removed.add(name, floor)
  }
  // A record does what the dropped table's definition would have done, to a definition that is older in every option.
  for (const [name, stamp] of removed.records) {
    if (catalogue.definition(name) && Math.max(...catalogue.versions(name).values()) < stamp)
      catalogue.define(name, { dropped: true }, stamp)
  }
}

/** A table that follows a removed one says so, and overrides the options that another side may bring of the old one. */
function firstDefinition(name: string, wanted: Definition, removed: RemovedTables): Definition {
  if (removed.records.has(name)) return whole(wanted)
  return removed.floor > 0 ? { ...wanted, dropped: false } : wanted
}

/** A table's position is its id on the wire. New tables are appended, and the ids move up when one is removed. */
function placements(
  before: TablePlacement[],
  catalogue: Catalogue,
  removed: RemovedTables,
): TablePlacement[] {
  const names = new Set(tableNames(catalogue))
  const kept = before.filter(({ name }) => names.delete(name))
  const added = [...names].flatMap((name) => {
    const definition = whole(catalogue.definition(name))
    if (definition.replicas === 'local') return []
    const replicas = wantedReplicas({ name, ...definition })
    const followsFloor = (catalogue.versions(name).get('dropped') ?? 0) > removed.floor
    const cutoff = removed.records.get(name) ?? (followsFloor ? removed.floor : 0)
    return { name, replicas, shadowReplicas: replicas, cutoff }
  })
  return [...kept, ...added]
}

function whole(definition: Definition | undefined): typeof TABLE_DEFAULTS {
  return { ...TABLE_DEFAULTS, ...definition }
}

/** Unsets every option of a dropped table, including a later release's, whose defaults only that release knows. */
function unset(definition: Definition): Definition {
  return Object.fromEntries(Object.keys(definition).map((option) => [option, undefined]))
}
