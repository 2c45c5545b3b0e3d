// A handle's `version` option is called its schema here, since an entry's version is its stamp and writer.
// A value that is written under a schema is labelled with it, and is a miss for handles that have another.
import type { Stored } from '@covey/storage'
import { ByteReader } from './byte-reader.ts'
import { ByteWriter } from './byte-writer.ts'
import { INTERNAL } from './internal-names.ts'
import { Tag } from './value-format.ts'

export const NO_SCHEMA = ''
/** For an operator's commands, which read the values of every schema, and write with none. */
export const EVERY_SCHEMA = INTERNAL

export function isLabelled(stored: Stored | undefined): stored is Uint8Array {
  return typeof stored === 'object' && stored[0] === Tag.labelled
}

export function labelled(stored: Stored, schema: string): Stored {
  if (schema === NO_SCHEMA || schema === EVERY_SCHEMA || isLabelled(stored)) return stored
  const writer = new ByteWriter()
  writer.u8(Tag.labelled)
  writer.string(schema)
  writer.stored(stored)
  return writer.take()
}

/** Bytes are a view, which must not be kept. */
export function unlabelled(stored: Stored): Stored {
  if (!isLabelled(stored)) return stored
  const reader = new ByteReader(stored)
  readLabel(reader)
  const tag = reader.u8()
  return tag === Tag.bytes ? reader.bytes() : (reader.storedAfter(tag) as Stored)
}

export function schemaOf(stored: Stored | undefined): string {
  return isLabelled(stored) ? readLabel(new ByteReader(stored)) : NO_SCHEMA
}

/** A counter or a bag may have no value of its own, and then has no schema. */
export function fitsSchema(stored: Stored | undefined, schema = NO_SCHEMA): boolean {
  return schemaOf(stored) === schema || schema === EVERY_SCHEMA
}

/** The value, or a miss if it has another schema. */
export function withinSchema(stored: Stored | undefined, schema: string): Stored | undefined {
  return fitsSchema(stored, schema) ? stored : undefined
}

function readLabel(reader: ByteReader): string {
  reader.u8()
  return reader.string(true)
}
