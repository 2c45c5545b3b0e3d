import { Catalogue } from '@covey/crdt'
import { Ring } from '@covey/ring'
import { expect, test } from 'vitest'
import { Layout } from '../../src/base/generated/covey/v1/control.ts'
import { FEATURES } from '../../src/cluster/layout/features.ts'
import { RemovedTables } from '../../src/cluster/layout/removed-tables.ts'
import { unappliedDrop } from '../../src/cluster/layout/unapplied-drops.ts'
import { View } from '../../src/cluster/layout/view.ts'

const [NEWER, OLDER] = [{ release: { version: '0.2.0', features: [...FEATURES] } }, {}]

/** A view that has the table `t`, unless it is not `placed`. */
function viewOf({
  members = [NEWER, OLDER],
  placed = true,
  cutoff = 0,
  record = 0,
  floor = 0,
  healingSince = 0,
}) {
  const [catalogue, removed] = [new Catalogue(), new RemovedTables()]
  if (placed) catalogue.define('t', { kind: 'table' }, 1)
  if (record > 0) removed.add('t', record)
  removed.floor = floor
  removed.saveTo(catalogue, 10)
  const named = members.map((member, n) => ({ ...member, name: `m${n}`, memberId: n + 1, zone: '' }))
  const layout = {
    ...Layout.decode(new Uint8Array()),
    members: named,
    ring: named,
    catalogue: catalogue.encode(),
    tables: placed ? [{ name: 't', replicas: 2, shadowReplicas: 2, cutoff }] : [],
    healingSince,
  }
  return new View(layout, 1, (names, zones) => new Ring(names, 1024, zones))
}

const heal = (newcomer, healingSince) => ({ members: [NEWER, OLDER, newcomer], healingSince, floor: 50 })

test.for([
  ['a table with no drop', { placed: false }, {}, 0],
  ['a table that is made again', { placed: false, record: 70 }, { record: 70 }, 70],
  ['a record that a newcomer brings', {}, { record: 70 }, 70],
  ['a record that was sent before', { record: 70 }, { record: 70 }, 0],
  ['a cut-off that every member has read', { members: [NEWER], record: 70, cutoff: 70 }, { record: 70 }, 0],
  ['a new table, whose record may be forgotten', { placed: false, floor: 50 }, { floor: 50 }, 50],
  ['a table that is brought from before the floor', { placed: false, floor: 50 }, heal(OLDER, 40), 50],
  ['a table that is brought from after the floor', { placed: false, floor: 50 }, heal(OLDER, 60), 0],
  ['a table of a cluster that joins', { placed: false, floor: 50 }, heal(OLDER, 0), 0],
  ['a floor that an older member brings', {}, heal(OLDER, 40), 50],
  ['a floor whose member hands over its own drops', {}, heal(NEWER, 40), 0],
  ['a table that this side has kept', { floor: 50 }, heal(OLDER, 40), 0],
])('the cut-off for %s', ([, before, after, expected]) => {
  expect(unappliedDrop('t', viewOf(after), { previous: viewOf(before), fresh: false })).toBe(expected)
})
