import type { WatchEvent } from '@covey/node'
import type { Caller } from '../world/world.ts'
import { describeWrite, type ProbeWrite, seconds } from './probe-history.ts'

const EARLIER_MEMBER_ID = ''
/** In so many layouts, a member may have come and gone unseen. */
const LAYOUTS_TO_JOIN_AND_LEAVE = 4

export type Heard = WatchEvent<number> & {
  readonly atMs: number
  /** If it came as the watcher took up a layout: how many since its last it never saw. */
  readonly skippedLayouts: number
}

/** One watcher of the probe table, over one episode. */
export interface Watch {
  readonly caller: Caller
  readonly prefix: string
  /** When `ready()` resolved. */
  readyAtMs: number
  readonly heard: Heard[]
}

/** Nothing is invented or repeated, and each member's changes come in the order in which it made them. */
export function checkHeard(watch: Watch, writes: readonly ProbeWrite[], mayResend: boolean): string[] {
  const told = new Map<ProbeWrite, string[]>()
  const latest = new Map<string, ProbeWrite>()
  const isNew = (write: ProbeWrite, { member }: Heard) => {
    const sources = told.get(write) ?? []
    // A client's write that reached no replica of a lost owner, or only the other side of a split, is made again.
    return sources.length === 0 || (mayResend && byClient(write) && !sources.includes(member))
  }
  // Deletes carry no value, so each takes the first write that fits. A member's own must not go to a client's.
  const ordered = writes.toSorted((a, b) => Number(byClient(a)) - Number(byClient(b)))
  for (const event of watch.heard) {
    if (event.type === 'gap') {
      // It may have changed sides, and is then another source.
      for (const sources of told.values())
        if (sources.includes(event.member)) sources[sources.indexOf(event.member)] = EARLIER_MEMBER_ID
      continue
    }
    const fitting = ordered.filter((write) => concerns(watch, write) && reports(event, write))
    if (fitting.length === 0) return [`${describeHeard(watch, event)}, which nobody did`]
    const write = fitting.find((one) => isNew(one, event))
    if (!write) return [`${describeHeard(watch, event)} twice`]
    told.set(write, [...(told.get(write) ?? []), event.member])
    if (event.type !== 'set') continue
    const before = latest.get(event.member)
    // A client's write that was made twice may end at this member long after another has answered the client.
    const mayEndLate = mayResend && byClient(write) && write.key !== before?.key
    if (before && write.endMs < before.startMs && !mayEndLate)
      return [`${describeHeard(watch, event)} after the later ${describeWrite(before)}`]
    if (!before || write.startMs > before.startMs) latest.set(event.member, write)
  }
  return []
}

/** Every acknowledged change is heard, or followed by a gap. Across a split, the gap may name any member. */
export function checkMissed(watch: Watch, writes: readonly ProbeWrite[], apart: boolean): string[] {
  const covers = (event: Heard, write: ProbeWrite) =>
    event.type === 'gap' &&
    event.atMs >= write.startMs &&
    (apart || byClient(write) || event.member === write.caller.name)
  const missed = writes.find(
    (write) =>
      write.changed &&
      !(apart && endedWithItsSide(write)) &&
      write.startMs > watch.readyAtMs &&
      concerns(watch, write) &&
      !watch.heard.some((event) => reports(event, write) || covers(event, write)),
  )
  return missed ? [`watch: ${watch.caller.name} heard neither ${describeWrite(missed)} nor a gap`] : []
}

/** For an episode in which nothing happened that may cause a gap for every watcher. */
export function checkNoGap(watch: Watch): string[] {
  const gap = watch.heard.find(
    ({ type, atMs, skippedLayouts }) =>
      type === 'gap' && atMs > watch.readyAtMs && skippedLayouts < LAYOUTS_TO_JOIN_AND_LEAVE,
  )
  return gap ? [`${describeHeard(watch, gap)}, which has no cause`] : []
}

/** A write whose every holder is gone before the heal never reaches the watcher's table. */
function endedWithItsSide({ holders }: ProbeWrite): boolean {
  return [...holders.values()].flat().every(({ stage }) => stage === 'gone')
}

function byClient({ caller }: ProbeWrite): boolean {
  return !('stage' in caller)
}

function concerns({ prefix }: Watch, { key }: ProbeWrite): boolean {
  return key === undefined || key.startsWith(prefix)
}

function reports(event: Heard, write: ProbeWrite): boolean {
  const { key, value } = event as { key?: string; value?: number }
  return (
    event.type === write.type &&
    key === write.key &&
    value === write.value &&
    event.atMs >= write.startMs &&
    (byClient(write) || event.member === write.caller.name)
  )
}

function describeHeard({ caller }: Watch, { atMs, skippedLayouts, ...event }: Heard): string {
  return `watch: at ${seconds(atMs)}, ${caller.name} heard ${JSON.stringify(event)}`
}
