import { compileGlob } from '../../base/codec/glob.ts'
import { keyToBytes } from '../../base/codec/key-bytes.ts'

/** A name or a glob, as `keyFromBytes` gives it. */
export interface Filter {
  readonly name: string
  readonly pattern: boolean
}

export function bytesOfName(name: string): Buffer {
  return keyToBytes(name) as Buffer
}

/** Values by topic name or by pattern, which can be looked up by the name of a published topic. */
export class Interests<Value> {
  readonly names = new Map<string, Value>()
  readonly patterns = new Map<string, Value>()
  readonly #globs = new Map<string, (name: Uint8Array) => boolean>()

  get size(): number {
    return this.names.size + this.patterns.size
  }

  get({ name, pattern }: Filter): Value | undefined {
    return (pattern ? this.patterns : this.names).get(name)
  }

  set({ name, pattern }: Filter, value: Value): void {
    ;(pattern ? this.patterns : this.names).set(name, value)
    if (pattern && !this.#globs.has(name)) this.#globs.set(name, compileGlob(bytesOfName(name)))
  }

  delete({ name, pattern }: Filter): void {
    ;(pattern ? this.patterns : this.names).delete(name)
    if (pattern) this.#globs.delete(name)
  }

  /** The name's own value first, then those of the patterns that match it. */
  matching(topic: string): Value[] {
    const exact = this.names.get(topic)
    const found: Value[] = exact === undefined ? [] : [exact]
    if (this.#globs.size === 0) return found
    const bytes = bytesOfName(topic)
    for (const [pattern, matches] of this.#globs)
      if (matches(bytes)) found.push(this.patterns.get(pattern) as Value)
    return found
  }

  *entries(): Generator<[Filter, Value]> {
    for (const [name, value] of this.names) yield [{ name, pattern: false }, value]
    for (const [name, value] of this.patterns) yield [{ name, pattern: true }, value]
  }
}
