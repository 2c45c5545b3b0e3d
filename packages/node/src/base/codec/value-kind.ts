import { isDeepStrictEqual, types } from 'node:util'

export type Kind = 'object' | 'bareObject' | 'array' | 'map' | 'set' | 'date' | 'buffer' | 'bytes'

/** Listing an array's keys makes a string of every index, which is too slow beyond this. */
const MAX_LISTED_ELEMENTS = 256

/** `undefined` for what would not read back as the same thing, which includes every subclass. */
export function kindOf(value: object): Kind | undefined {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (Array.isArray(value)) return isBuiltIn(prototype, Array) ? 'array' : undefined
  if (prototype === Object.prototype) return 'object'
  if (prototype === null) return 'bareObject'
  if (types.isUint8Array(value)) {
    if (prototype === Buffer.prototype) return 'buffer'
    return isBuiltIn(prototype, Uint8Array) ? 'bytes' : undefined
  }
  if (types.isDate(value)) return isBuiltIn(prototype, Date) ? 'date' : undefined
  if (types.isMap(value)) return isBuiltIn(prototype, Map) ? 'map' : undefined
  if (types.isSet(value)) return isBuiltIn(prototype, Set) ? 'set' : undefined
  return isBuiltIn(prototype, Object) ? 'object' : undefined
}

/** Says what an object with no `Kind` is, for an error message. */
export function describeInstance(value: object): string {
  const name = classOf(Object.getPrototypeOf(value))?.name
  return name ? `an instance of ${name}` : 'an object with a custom prototype'
}

/** An enumerable property that the format has no place for, such as the `index` of a RegExp match. */
export function strayKey(value: object, kind: Kind): string | symbol | undefined {
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) return symbol
  }
  if (kind === 'object' || kind === 'bareObject') return undefined
  if (!Array.isArray(value)) return Object.keys(value)[0]
  if (value.length > MAX_LISTED_ELEMENTS && isDeepStrictEqual(value, value.slice())) return undefined
  return Object.keys(value)[value.length]
}

/** Each realm, such as a `vm` context under Jest, has built-in classes of its own. */
function isBuiltIn(prototype: object | null, local: { name: string; prototype: unknown }): boolean {
  if (prototype === local.prototype) return true
  const foreign = classOf(prototype)
  return (
    foreign !== undefined &&
    Function.prototype.toString.call(foreign) === `function ${local.name}() { [native code] }`
  )
}

function classOf(prototype: object | null): { name: string } | undefined {
  const candidate: unknown = prototype?.constructor
  return typeof candidate === 'function' && candidate.prototype === prototype ? candidate : undefined
}
