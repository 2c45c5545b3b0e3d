import { brand } from './brand.ts'
import type { EntryOptions } from './table-options.ts'

/** Made by `skip`. */
export class Skipped<Value> {
  readonly #value: Value

  static {
    brand(Skipped, 'Skipped')
  }

  constructor(value: Value) {
    this.#value = value
  }

  get value(): Value {
    return this.#value
  }
}

/** Made by `withOptions`. */
export class WithOptions<Value> {
  readonly #value: Value
  readonly options: EntryOptions

  static {
    brand(WithOptions, 'WithOptions')
  }

  constructor(value: Value, options: EntryOptions) {
    this.#value = value
    this.options = options
  }

  get value(): Value {
    return this.#value
  }
}

/** From a loader or `getAndUpdate`: give the caller this value, and write nothing. */
export function skip<Value = undefined>(value?: Value): Skipped<Value> {
  return new Skipped(value as Value)
}

/** From a loader: store this value with a `ttl` or `tags` of its own. */
export function withOptions<Value>(value: Value, options: EntryOptions): WithOptions<Value> {
  return new WithOptions(value, options)
}
