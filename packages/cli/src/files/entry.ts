import type { ImportedEntry } from '@covey/node'
import { printable } from '../output/text.ts'
import { quoted } from './problem.ts'
import { fromTagged, isObject, parseTime, toTagged } from './tagged.ts'

/** On every line and not in a header, so that lines cut out with `grep` or `head` are still an export. */
const VERSION = 1
const FIELDS = ['covey', 'key', 'value', 'expiresAt', 'tags', 'partition']
const RECORD_HINT = 'to store whole records, name their key field with --key'

/** An entry, and where in its file it begins. */
export interface Located {
  line: number
  entry: ImportedEntry
}

export function toLine({ key, value, expiresAt, tags, partition, version }: ImportedEntry): string {
  const line = { covey: VERSION, key, value: toTagged(value), expiresAt, tags, partition, version }
  return `${printable(JSON.stringify(line))}\n`
}

export function looksLikeEntry(json: unknown): json is Record<string, unknown> {
  if (!isObject(json) || !('key' in json && 'value' in json)) return false
  return typeof json.covey === 'number' || Object.keys(json).every((name) => FIELDS.includes(name))
}

/** Types are read only from a line that `export` wrote. Other JSON means what it says. */
export function fromEntry(json: unknown): ImportedEntry {
  if (!isObject(json)) throw new Error('an entry must be an object with "key" and "value"')
  const { covey, key, value, expiresAt, tags, partition, version } = json
  if (covey !== undefined && typeof covey !== 'number') throw new Error('"covey" must be a number')
  if (covey !== undefined && covey !== VERSION) {
    throw new Error(`it has export version ${covey}, and this release reads version ${VERSION}`)
  }
  const missing = ['key', 'value'].find((name) => !(name in json))
  if (missing) throw new Error(`the entry has no "${missing}": ${RECORD_HINT}`)
  // In other JSON, a field of that name is the record's own.
  const fields = covey === undefined ? FIELDS : [...FIELDS, 'version']
  const unknown = Object.keys(json).find((name) => !fields.includes(name))
  if (unknown !== undefined) throw new Error(`an entry has no field ${quoted(unknown)}: ${RECORD_HINT}`)
  if (tags !== undefined && tags !== null && !Array.isArray(tags)) throw new Error('"tags" must be an array')
  return {
    key: textOf(key, 'key'),
    value: covey === undefined ? value : fromTagged(value),
    expiresAt: timeOf(expiresAt),
    tags: tags ?? undefined,
    partition: partition === undefined || partition === null ? undefined : textOf(partition, 'partition'),
    ...(version !== undefined && { version: textOf(version, 'version') }),
  }
}

export function fromRecord(record: unknown, field: string): ImportedEntry {
  if (!isObject(record)) throw new Error(`a record must be an object with the field ${quoted(field)}`)
  const names = Object.keys(record)
  const name = names[findName(names, field)]
  if (name === undefined) throw new Error(`the record has no field ${quoted(field)}`)
  const key = textOf(record[name], name)
  if (key === '') throw new Error(`the key ${quoted(name)} is empty`)
  return { key, value: record }
}

/** The exact name, or else the only one that differs in letter case or surrounding space. -1 for none. */
export function findName(names: string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted)
  const matches = names.filter((name) => fold(name) === fold(wanted))
  if (matches.length > 1) throw new Error(`${matches.map(quoted).join(' and ')} could each be the key`)
  return matches[0] === undefined ? -1 : names.indexOf(matches[0])
}

export function fold(name: string): string {
  return name.trim().normalize().toLowerCase()
}

/** A fraction has more than one spelling, so it makes no key. */
function textOf(json: unknown, name: string): string {
  if (typeof json === 'string' || typeof json === 'bigint' || Number.isSafeInteger(json)) return `${json}`
  throw new Error(`${quoted(name)} must be text or a whole number`)
}

function timeOf(json: unknown): ImportedEntry['expiresAt'] {
  if (json === undefined || json === null || typeof json === 'number') return json
  // A lifetime of many millennia is a large double, which is read back as a BigInt.
  if (typeof json === 'bigint') return Number(json)
  const time = typeof json === 'string' ? parseTime(json) : undefined
  if (time) return time
  throw new Error('"expiresAt" must be milliseconds since 1970, a time such as 2030-01-31T12:00:00Z, or null')
}
