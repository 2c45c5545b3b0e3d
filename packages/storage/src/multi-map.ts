/** Sets of values by name. A lone value gets no Set, which would triple the cost of a name that is used once. */
export class MultiMap<Value extends string | number> {
  readonly #values = new Map<string, Value | Set<Value>>()

  names(): string[] {
    return [...this.#values.keys()]
  }

  has(name: string): boolean {
    return this.#values.has(name)
  }

  /** A copy, which later changes leave alone. */
  get(name: string): Value[] {
    const held = this.#values.get(name)
    if (held === undefined) return []
    return typeof held === 'object' ? [...held] : [held]
  }

  add(name: string, value: Value): void {
    const held = this.#values.get(name)
    if (held === undefined) this.#values.set(name, value)
    else if (typeof held === 'object') held.add(value)
    else if (held !== value) this.#values.set(name, new Set([held, value]))
  }

  delete(name: string, value: Value): void {
    const held = this.#values.get(name)
    if (typeof held === 'object' ? held.delete(value) && held.size === 0 : held === value)
      this.#values.delete(name)
  }
}
