// Values that JSON lacks are written as an object with one field, whose name is a `$` and the type. A user's
// object of that shape is wrapped in `$object`. These names are in files: add more, and change none.
import { quoted } from './problem.ts'

const TIME = /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d):?(\d\d))$/
const NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0']

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

export function toTagged(value: unknown): unknown {
  if (value === undefined) return { $undefined: true }
  if (typeof value === 'bigint') return { $bigint: `${value}` }
  if (Object.is(value, -0)) return { $number: '-0' }
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: `${value}` }
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(toTagged)
  if (value instanceof Date) return { $date: value.toJSON() }
  if (Buffer.isBuffer(value)) return { $buffer: value.toString('base64') }
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('base64') }
  if (value instanceof Map) return { $map: [...value].map(toTagged) }
  if (value instanceof Set) return { $set: [...value].map(toTagged) }
  const fields = mapFields(value, toTagged)
  if (!isObject(value)) return { $bare: fields }
  return tagOf(fields) === undefined ? fields : { $object: fields }
}

export function fromTagged(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromTagged)
  // A BigInt has its tag, so a bare integer is a double, however long it is.
  if (typeof json === 'bigint') return Number(json)
  if (!isObject(json)) return json
  const tag = tagOf(json)
  if (tag === undefined) return mapFields(json, fromTagged)
  if (tag === '$undefined' && json[tag] === true) return undefined
  const value = revive(tag, json[tag])
  if (value !== undefined) return value
  const content = typeof json[tag] === 'string' ? quoted(json[tag]) : 'its content'
  throw new Error(`cannot read ${content} as the type ${quoted(tag)}`)
}

function revive(tag: string, content: unknown): unknown {
  if (typeof content === 'string') return reviveText(tag, content)
  if (tag === '$date' && content === null) return new Date(Number.NaN)
  if (tag === '$set' && Array.isArray(content)) return new Set(content.map(fromTagged))
  if (tag === '$map' && Array.isArray(content) && content.every(isPair)) {
    return new Map(content.map(([key, value]) => [fromTagged(key), fromTagged(value)]))
  }
  if (tag === '$object' && isObject(content)) return mapFields(content, fromTagged)
  if (tag === '$bare' && isObject(content)) return Object.setPrototypeOf(mapFields(content, fromTagged), null)
  return undefined
}

function reviveText(tag: string, text: string): unknown {
  if (tag === '$number' && NUMBERS.includes(text)) return Number(text)
  if (tag === '$bigint' && /^-?\d+$/.test(text)) return BigInt(text)
  if (tag === '$date') return parseTime(text)
  if (tag !== '$buffer' && tag !== '$bytes') return undefined
  const bytes = Buffer.from(text, 'base64')
  // Node skips what is not base64.
  if (bytes.toString('base64') !== text) return undefined
  return tag === '$buffer' ? bytes : new Uint8Array(bytes)
}

/** Only ISO 8601 with a zone: anything else would depend on where it is read. */
export function parseTime(text: string): Date | undefined {
  const [, day, time, hours, minutes] = TIME.exec(text) ?? []
  const date = new Date(`${day}T${time}${hours ? `${hours}:${minutes}` : 'Z'}`)
  // `Date` would take 31 February for a day in March.
  const exists = day !== undefined && new Date(`${day}T00:00Z`).toJSON()?.startsWith(day)
  return exists && !Number.isNaN(date.getTime()) ? date : undefined
}

function isPair(item: unknown): item is [unknown, unknown] {
  return Array.isArray(item) && item.length === 2
}

function tagOf(object: object): string | undefined {
  const names = Object.keys(object)
  return names.length === 1 && names[0]?.startsWith('$') ? names[0] : undefined
}

/** `fromEntries` makes `__proto__` a field, where assignment would replace the prototype. */
function mapFields(object: object, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]))
}
