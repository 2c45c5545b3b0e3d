import { CoveyError } from '../api/errors.ts'
import { nearMiss } from './near-miss.ts'

/** Returns what an option's value means, or throws an `INVALID_OPTION` that gives its name. */
export type Check<Value> = (value: unknown, name: string) => Value

interface Option<Value> {
  readonly check: Check<Value>
  readonly fallback: Value
}

const MAX_SHOWN_CHARACTERS = 60

export function withDefault<Value>(check: Check<Value>, fallback: NoInfer<Value>): Option<Value> {
  return { check, fallback }
}

export function optional<Value>(check: Check<Value>): Option<Value | undefined> {
  return { check, fallback: undefined }
}

/** Makes a parser from one line for each option. An option that is `undefined` counts as left out. */
export function optionsParser<Parsed extends object>(
  subject: string,
  known: { [Name in keyof Parsed]: Option<Parsed[Name]> },
): (options: unknown) => Readonly<Parsed> {
  const names = Object.keys(known) as (keyof Parsed & string)[]
  const defaults = Object.fromEntries(names.map((name) => [name, known[name].fallback])) as Parsed
  // Every call without options shares this one object.
  const unchanged = Object.freeze({ ...defaults })

  return (options) => {
    if (options === undefined) return unchanged
    if (!isRecord(options)) {
      // Text is not shown here, since it could be a secret in the wrong place.
      const found = typeof options === 'string' ? 'text' : show(options)
      throw new CoveyError('INVALID_OPTION', `${subject} options must be an object, not ${found}`)
    }
    for (const name in options) {
      if (!Object.hasOwn(known, name) && options[name] !== undefined) throw unknown(subject, name, names)
    }
    const parsed = { ...defaults }
    for (const name of names) {
      const value = options[name]
      if (value !== undefined) parsed[name] = known[name].check(value, name)
    }
    return parsed
  }
}

export function invalidOption(name: string, expected: string, value: unknown): CoveyError {
  return new CoveyError('INVALID_OPTION', `${name} must be ${expected}, not ${show(value)}`)
}

function unknown(subject: string, name: string, names: readonly string[]): CoveyError {
  const meant = nearMiss(name, names)
  const hint = meant === undefined ? `the options are ${names.join(', ')}` : `did you mean "${meant}"?`
  return new CoveyError('INVALID_OPTION', `unknown ${subject} option ${show(name)}: ${hint}`)
}

/** Accepts only ordinary objects. A Map, or a promise that was not awaited, would pass as having no options. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Never looks inside an object, which might hold a secret. */
function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(
      value.length > MAX_SHOWN_CHARACTERS ? `${value.slice(0, MAX_SHOWN_CHARACTERS)}…` : value,
    )
  }
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return 'a list'
  return isRecord(value) ? 'an object' : Object.prototype.toString.call(value)
}
