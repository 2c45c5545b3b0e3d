import type { EntryOptions } from './table-options.ts'

/** A value with instructions for the cache. Made by `skip` and `withOptions`. */
export class Instructed<Value> {
  readonly value: Value
  readonly #options: EntryOptions | 'skip'

  constructor(value: Value, options: EntryOptions | 'skip') {
    this.value = value
    this.#options = options
  }

  get options(): EntryOptions | 'skip' {
    return this.#options
  }
}

/** From a loader or `getAndUpdate`: give the caller this value, and write nothing. */
export function skip<Value = undefined>(value?: Value): Instructed<Value> {
  return new Instructed(value as Value, 'skip')
}

/** From a loader: store this value with a `ttl` or `tags` of its own. */
export function withOptions<Value>(value: Value, options: EntryOptions): Instructed<Value> {
  return new Instructed(value, options)
}
