import { types } from 'node:util'
import { CoveyError, messageOf } from '../api/errors.ts'
import { ByteWriter } from './byte-writer.ts'
import { HEADER_BYTES, MAX_VALUE_BYTES, MAX_VALUE_DEPTH, Tag } from './value-format.ts'
import { describeInstance, type Kind, kindOf, strayKey } from './value-kind.ts'

/** A smaller container is cheaper to encode again than to remember. */
const MIN_REMEMBERED_BYTES = 1024
const MAX_PATH_CHARACTERS = 200
const CODEC_HINT = "turn it into plain data, or have a table's codec option do so"

/** Allows `undefined` anywhere. The result pins no larger buffer. */
export function encodeValue(value: unknown): Uint8Array {
  // A getter may call the cache, so each call has an encoder of its own.
  return new ValueEncoder().encode(value)
}

export function valueTooLarge(): CoveyError {
  return new CoveyError('TOO_LARGE', `the value is larger than ${MAX_VALUE_BYTES / 2 ** 20} MiB`)
}

/** A container being written, and the property or position reached in it. */
interface Level {
  readonly container: object
  step: string | number
}

class ValueEncoder {
  readonly #writer = new ByteWriter()
  readonly #levels: Level[] = []
  /** Copying a container met before makes shared references cost their bytes, not a walk of every path. */
  #written: Map<object, { start: number; end: number; depth: number }> | undefined
  /** Tells this encoder's own errors from a `CoveyError` that a getter throws. */
  #refusal: CoveyError | undefined

  encode(value: unknown): Uint8Array {
    try {
      this.#value(value)
      this.#checkRoom(0)
      return this.#writer.take()
    } catch (thrown) {
      this.#writer.truncate(0)
      const message = `cannot store ${pathOf(this.#levels)}: reading it threw: `
      throw this.#refusal ?? new CoveyError('INVALID_VALUE', message + messageOf(thrown), { cause: thrown })
    }
  }

  #value(value: unknown): void {
    this.#checkRoom(typeof value === 'string' ? value.length : 0)
    if (typeof value === 'string' || typeof value === 'number' || value === undefined) {
      this.#writer.stored(value)
    } else if (typeof value === 'boolean') this.#writer.u8(value ? Tag.true : Tag.false)
    else if (value === null) this.#writer.u8(Tag.null)
    else if (typeof value === 'object') this.#object(value)
    else if (typeof value === 'bigint') this.#bigint(value)
    else this.#invalid(`it is a ${typeof value}`)
  }

  #bigint(value: bigint): void {
    const hex = (value < 0n ? -value : value).toString(16)
    const magnitude = Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, 'hex')
    this.#bytes(value < 0n ? Tag.negativeBigint : Tag.bigint, magnitude)
  }

  #bytes(tag: number, bytes: Uint8Array): void {
    this.#checkRoom(bytes.length)
    this.#writer.u8(tag)
    this.#writer.bytes(bytes)
  }

  #object(value: object): void {
    const kind = kindOf(value) ?? this.#invalid(`it is ${describeInstance(value)}: ${CODEC_HINT}`)
    if (kind === 'buffer' || kind === 'bytes') {
      // Byte arrays are not searched for stray keys, which would cost more than copying them.
      this.#bytes(Tag[kind], value as Uint8Array)
    } else if (kind === 'date') {
      this.#checkKeys(value, kind)
      this.#writer.u8(Tag.date)
      this.#writer.f64((value as Date).getTime())
    } else if (!this.#tryRepeat(value)) {
      this.#container(value, kind)
    }
  }

  #tryRepeat(container: object): boolean {
    const before = this.#written?.get(container)
    // A container that lies deeper than last time is walked again, since it might now pass the depth limit.
    if (before === undefined || this.#levels.length > before.depth) return false
    this.#checkRoom(before.end - before.start)
    this.#writer.repeat(before.start, before.end)
    return true
  }

  #container(container: object, kind: Kind): void {
    const depth = this.#levels.length
    for (const level of this.#levels) {
      if (level.container === container) this.#invalid('it is a circular reference')
    }
    if (depth === MAX_VALUE_DEPTH) {
      const message = `cannot store ${pathOf(this.#levels)}: it is nested deeper than ${MAX_VALUE_DEPTH}`
      this.#refuse(new CoveyError('TOO_LARGE', message))
    }

    const start = this.#writer.length
    const level: Level = { container, step: '' }
    this.#levels.push(level)
    this.#writer.u8(Tag[kind])
    if (kind === 'array') this.#elements(container as unknown[], level)
    else if (kind === 'set') this.#elements([...(container as Set<unknown>)], level)
    else if (kind === 'map') this.#pairs(container as Map<unknown, unknown>, level)
    else this.#properties(container as Record<string, unknown>, level)
    this.#levels.pop()
    this.#checkKeys(container, kind)

    const end = this.#writer.length
    if (depth > 0 && end - start >= MIN_REMEMBERED_BYTES) {
      this.#written ??= new Map()
      this.#written.set(container, { start, end, depth })
    }
  }

  #elements(elements: readonly unknown[], level: Level): void {
    const count = elements.length
    this.#writer.uint(count)
    for (let index = 0; index < count; index++) {
      level.step = index
      const element = elements[index]
      if (element === undefined && !(index in elements)) this.#invalid('it is a hole in a sparse array')
      this.#value(element)
    }
  }

  #pairs(map: Map<unknown, unknown>, level: Level): void {
    // A copy, because a getter further down could change the Map after its size is written.
    const pairs = [...map]
    this.#writer.uint(pairs.length)
    level.step = 0
    for (const [key, value] of pairs) {
      this.#value(key)
      level.step++
      this.#value(value)
      level.step++
    }
  }

  #properties(object: Record<string, unknown>, level: Level): void {
    const keys = Object.keys(object)
    this.#writer.uint(keys.length)
    for (const key of keys) {
      level.step = key
      this.#checkRoom(key.length)
      this.#writer.string(key)
      this.#value(object[key])
    }
  }

  #checkKeys(value: object, kind: Kind): void {
    const key = strayKey(value, kind)
    if (typeof key === 'symbol') this.#invalid(`it has the symbol key ${String(key)}`)
    if (key !== undefined) this.#invalid(`its extra property ${JSON.stringify(key)} would be lost`)
  }

  #checkRoom(bytes: number): void {
    if (this.#writer.length + bytes > MAX_VALUE_BYTES + HEADER_BYTES) this.#refuse(valueTooLarge())
  }

  #invalid(cause: string): never {
    this.#refuse(new CoveyError('INVALID_VALUE', `cannot store ${pathOf(this.#levels)}: ${cause}`))
  }

  #refuse(refusal: CoveyError): never {
    this.#refusal = refusal
    throw refusal
  }
}

function pathOf(levels: readonly Level[]): string {
  const path = `value${levels.map(describeStep).join('')}`
  return path.length > MAX_PATH_CHARACTERS ? `${path.slice(0, MAX_PATH_CHARACTERS)}…` : path
}

function describeStep({ container, step }: Level): string {
  if (typeof step === 'string')
    return /^[a-z_$][\w$]*$/i.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
  if (types.isMap(container)) return `.${step % 2 === 0 ? 'keys' : 'values'}()[${step >> 1}]`
  return types.isSet(container) ? `.values()[${step}]` : `[${step}]`
}
