/** A map that forgets the keys which were set longest ago, once it has too many. */
export class RecentMap<Key, Value> {
  readonly #values = new Map<Key, Value>()
  readonly #maxSize: number

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key)
  }

  set(key: Key, value: Value): void {
    this.#values.delete(key)
    this.#values.set(key, value)
    if (this.#values.size > this.#maxSize) this.#values.delete(this.#values.keys().next().value as Key)
  }
}
