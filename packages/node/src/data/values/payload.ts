import { NEVER, written } from '@covey/crdt'
import type { Entry, Extra, Stored } from '@covey/storage'
import type { Ack } from '../../base/api/types.ts'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { isLabelled } from '../../base/codec/schema.ts'
import { disguised, revealed } from './disguise.ts'
import { readExtra, writeExtra } from './entry-codec.ts'

/** What a write stores. With no value it is a delete. */
export interface Payload {
  readonly value: Stored | undefined
  /** Infinity for none. */
  readonly ttlMs: number
  readonly extra: Extra | undefined
  readonly ack: Ack
}

/** The positions in this list go on the wire. */
const ACKS: readonly Ack[] = ['all', 'one', 'none']

export function removal(ack: Ack): Payload {
  return { value: undefined, ttlMs: NEVER, extra: undefined, ack }
}

/** The entry for a write made at `stamp`. An earlier `version` makes it lose to every write since that version. */
export function entryOf(
  { value, ttlMs, extra }: Payload,
  stamp: number,
  writer: number,
  nowMs: number,
  version?: number,
): Entry {
  const entry = written(value, version ?? stamp, writer, nowMs + ttlMs, extra)
  return version === undefined ? entry : { ...entry, revision: stamp, changed: stamp }
}

export function writePayload(writer: ByteWriter, payload: Payload): void {
  const { value, ttlMs, extra, ack } = isLabelled(payload.value) ? retimed(payload, disguised) : payload
  writer.stored(value)
  writer.f64(ttlMs)
  writer.u8(Number(extra !== undefined))
  if (extra) writeExtra(writer, extra)
  writer.u8(ACKS.indexOf(ack))
}

export function readPayload(reader: ByteReader): Payload {
  const payload = {
    value: reader.stored(),
    ttlMs: reader.f64(),
    extra: reader.u8() === 1 ? readExtra(reader) : undefined,
    ack: ACKS[reader.u8()] ?? 'all',
  }
  return isLabelled(payload.value) ? retimed(payload, revealed) : payload
}

function retimed(payload: Payload, change: typeof disguised): Payload {
  const [ttlMs, extra] = change(payload.ttlMs, payload.extra)
  return { ...payload, ttlMs, extra }
}
