// Messages are packed in runs. A run is a header, and then stored values up to the next header. Runs depend on
// nothing before them, so a batch for one subscriber is cut from the batch for all without encoding anything again.
import type { Stored } from '@covey/storage'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { Tag } from '../../base/codec/value-format.ts'

/** No message is `undefined`, so that tag is free to begin a header. */
const HEADER = Tag.undefined

export interface Origin {
  /** The process of the client that published, or zero for the member itself. */
  readonly client: number
  /** Rises each time that the client moves to another member. */
  readonly term: number
}

export const OWN: Origin = { client: 0, term: 0 }

export interface Run {
  readonly topic: string
  readonly start: number
  end: number
}

export interface Packed<Kind extends Run = Run> {
  readonly bytes: Uint8Array
  readonly runs: readonly Kind[]
}

export class MessageWriter<Kind extends Run = Run> {
  readonly #writer = new ByteWriter()
  readonly #makeRun: (topic: string, start: number) => Kind
  #runs: Kind[] = []
  #run: Kind | undefined
  #origin = OWN

  constructor(makeRun: (topic: string, start: number) => Kind) {
    this.#makeRun = makeRun
  }

  get length(): number {
    return this.#writer.length
  }

  /** Returns the run that the message is in. */
  add(origin: Origin, topic: string, value: Stored): Kind {
    const writer = this.#writer
    if (this.#run?.topic !== topic || origin !== this.#origin) {
      this.#run = this.#makeRun(topic, writer.length)
      this.#runs.push(this.#run)
      this.#origin = origin
      writer.u8(HEADER)
      writer.uint(origin.client)
      writer.uint(origin.term)
      writer.string(topic)
    }
    writer.stored(value)
    this.#run.end = writer.length
    return this.#run
  }

  take(): Packed<Kind> {
    const runs = this.#runs
    this.#runs = []
    this.#run = undefined
    return { bytes: this.#writer.take(), runs }
  }
}

/** The bytes of some of a batch's runs. All of them need no copy. */
export function selectRuns({ bytes, runs }: Packed, chosen: readonly Run[]): Uint8Array {
  if (chosen.length === runs.length) return bytes
  const writer = new ByteWriter()
  for (const { start, end } of chosen) writer.raw(bytes.subarray(start, end))
  return writer.take()
}

/** `onRun` returns what takes the values of that run. */
export function readMessages(
  bytes: Uint8Array,
  onRun: (topic: string, origin: Origin) => (value: Stored) => void,
): void {
  let take: ((value: Stored) => void) | undefined
  for (const reader = new ByteReader(bytes); !reader.done; ) {
    const tag = reader.u8()
    if (tag === HEADER) {
      const origin = { client: reader.uint(), term: reader.uint() }
      take = onRun(reader.string(true), origin)
    } else {
      const value = reader.storedAfter(tag) as Stored
      take?.(value)
    }
  }
}
