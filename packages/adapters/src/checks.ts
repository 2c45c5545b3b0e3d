import { CoveyError, type Key } from '@covey/node'
import { check, checkKey, copier } from '@covey/node/internal'
import type { ErrorListener, GivenStore, Store } from './store.ts'

const parseSet = check.optionsParser('set', { ttl: check.optional(check.parseTtl) })

export const flag = check.rule<boolean>('true or false', (value) => typeof value === 'boolean')

/** The lifetime that a `set` asks for: milliseconds, `null` for no expiry, or else `fallback`. */
export function lifetime<Fallback extends number | null | undefined>(
  options: unknown,
  fallback: Fallback,
): number | null | Fallback {
  const { ttl } = parseSet(options)
  return ttl === undefined ? fallback : ttl
}

/** A key as a table reads it: an integer is its decimal text. Stores beneath a strategy see only text. */
export function textOf(key: Key): string {
  checkKey(key as string)
  return String(key)
}

/** Refuses what a table would refuse. */
export function copyOf<Value>(value: Value): Value {
  return copier(value)()
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function')
}

export function withMethods<Subject>(
  subject: Subject,
  name: string,
  kind: string,
  methods: string[],
): Subject {
  const expected = `${kind}, with the methods ${methods.join(', ')}`
  return check.rule<Subject>(expected, (value) => hasMethods(value, ...methods))(subject, name)
}

export function checkStore<Value>(store: GivenStore<Value>, name: string): Store<Value> {
  return withMethods(store as Store<Value>, name, 'a store', ['get', 'set', 'delete'])
}

/** A listener that throws or rejects must not become an uncaught error. */
export function errorListener(value: unknown, name: string): ErrorListener {
  const listener = check.callable(value, name) as ErrorListener
  return (error) => {
    ;(async () => listener(error))().catch(ignore)
  }
}

export function ignore(): void {}

export function closed(what: string): CoveyError {
  return new CoveyError('CLOSED', `${what} is closed`)
}
