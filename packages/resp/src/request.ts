import { int64, readKey, storedFromBytes } from '@covey/node/internal'
import type { Stored } from '@covey/storage'
import { BAD_INTEGER } from './reply.ts'

/** Longer than any option or integer. */
const MAX_WORD_BYTES = 128

/**
 * A command's name and arguments, as positions in a buffer. The parser reuses one for all of a connection's
 * requests, so a command must take what it needs before it first waits.
 */
export class Request {
  buffer: Buffer
  /** Where the request begins. The bounds count from here. */
  base = 0
  /** The start and end of each argument. The name is the first. */
  bounds: number[]
  count: number
  #firstKey: string | undefined

  constructor(buffer: Buffer, bounds: number[] = []) {
    this.buffer = buffer
    this.bounds = bounds
    this.count = bounds.length / 2
  }

  static of(words: readonly Buffer[]): Request {
    let at = 0
    const bounds = words.flatMap(({ length }) => {
      at += length
      return [at - length, at]
    })
    return new Request(Buffer.concat(words), bounds)
  }

  get byteLength(): number {
    return this.bounds[2 * this.count - 1] as number
  }

  reset(): void {
    this.count = 0
    this.#firstKey = undefined
  }

  /** One that outlasts the next request. */
  copy(): Request {
    const bytes = Buffer.from(this.buffer.subarray(this.base, this.base + this.byteLength))
    return new Request(bytes, this.bounds.slice(0, 2 * this.count))
  }

  start(index: number): number {
    return this.base + (this.bounds[2 * index] as number)
  }

  end(index: number): number {
    return this.base + (this.bounds[2 * index + 1] as number)
  }

  length(index: number): number {
    return this.end(index) - this.start(index)
  }

  bytes(index: number): Buffer {
    return Buffer.from(this.buffer.subarray(this.start(index), this.end(index)))
  }

  key(index: number): string {
    if (index === 1 && this.#firstKey !== undefined) return this.#firstKey
    const key = readKey(this.buffer, this.start(index), this.end(index))
    if (index === 1) this.#firstKey = key
    return key
  }

  /** Every `step`th argument, from the first. */
  keys(step = 1): string[] {
    const keys: string[] = []
    for (let index = 1; index < this.count; index += step) keys.push(this.key(index))
    return keys
  }

  value(index: number): Stored {
    return storedFromBytes(this.buffer, this.start(index), this.end(index))
  }

  /** One character for each byte, and at most `maxBytes` of them. */
  text(index: number, maxBytes = MAX_WORD_BYTES): string {
    const start = this.start(index)
    return this.buffer.toString('latin1', start, Math.min(this.end(index), start + maxBytes))
  }

  /** An option or a subcommand, in lower case. */
  word(index: number): string {
    return this.text(index).toLowerCase()
  }

  /** For an error message. Redis, too, quotes only up to a zero byte. */
  quote(index: number, maxBytes = MAX_WORD_BYTES): string {
    return this.text(index, maxBytes).split('\0', 1)[0] as string
  }

  integer(index: number): bigint {
    const integer = int64.parse(this.text(index))
    if (integer === undefined) throw BAD_INTEGER
    return integer
  }
}
