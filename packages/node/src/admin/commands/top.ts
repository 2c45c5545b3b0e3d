import { toCoveyError } from '../../base/api/errors.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import { byUse, type KeyCounts } from './hot-keys.ts'
import { parseQuery, type Sample, type SampledMember, type SampleProcedures } from './key-sampler.ts'

/** A member that is paused or cut off delays the answer by no more than twice this. */
const ANSWER_WAIT_MS = 5_000

interface NamedKey {
  table: string
  key: string
  /** The id of its `partition(id)`. */
  partition?: string
}

export interface Top {
  durationMs: number
  /** All that were counted, on any key. */
  operations: number
  hot: (NamedKey & { reads: number; writes: number })[]
  /** How many entries were weighed, and whether those were all that the cluster has. */
  entries: number
  complete: boolean
  large: (NamedKey & { bytes: number })[]
  /** Why each member that is left out gave no sample. */
  failures: Record<string, string>
}

/** Has every member sample its keys for a while, and merges what they saw. */
export async function top(member: SampledMember, given: unknown): Promise<Top> {
  const query = parseQuery(given)
  const procedures = member.procedures.internal<SampleProcedures>()
  const samples: Sample[] = []
  const failures: [string, string][] = []
  const sample = async ({ name }: { name: string }) => {
    try {
      const id = await procedures.call(name, 'beginSample', [query], ANSWER_WAIT_MS)
      await member.conditions.pause(query.durationMs)
      samples.push(await procedures.call(name, 'endSample', [id], ANSWER_WAIT_MS))
    } catch (error) {
      const { code, message } = toCoveyError(error)
      // Compat 0.1: its own error names an internal procedure.
      failures.push([name, code === 'UNKNOWN_PROCEDURE' ? 'its release cannot sample keys' : message])
    }
  }
  await Promise.all(member.view.layout.members.map(sample))
  const hot = added(samples.flatMap((one) => one.hot)).sort(byUse)
  const large = samples.flatMap((one) => one.large).sort((a, b) => b.bytes - a.bytes)
  return {
    durationMs: query.durationMs,
    operations: samples.reduce((sum, { operations }) => sum + operations, 0),
    hot: hot.slice(0, query.count).map(named),
    entries: samples.reduce((sum, { entries }) => sum + entries, 0),
    complete: failures.length === 0 && samples.every(({ complete }) => complete),
    large: large.slice(0, query.count).map(named),
    failures: Object.fromEntries(failures),
  }
}

function added(all: readonly KeyCounts[]): KeyCounts[] {
  const sums = new Map<string, KeyCounts>()
  for (const counts of all) {
    const id = JSON.stringify([counts.table, counts.key])
    const { reads = 0, writes = 0 } = sums.get(id) ?? {}
    sums.set(id, { ...counts, reads: reads + counts.reads, writes: writes + counts.writes })
  }
  return [...sums.values()]
}

function named<Row extends NamedKey>(row: Row): Row {
  return { ...row, ...splitKey(row.key) }
}
