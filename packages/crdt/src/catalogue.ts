import * as Y from 'yjs'
import { newDocument } from './document.ts'
import { shiftStamp } from './entries.ts'

/** Client ids. They differ, or Yjs would take the encoded document for a clash and say so on the console. */
const AUTHOR = 1
const EDITOR = 2

export type Definition = Readonly<Record<string, unknown>>

/** Each option has its own version, so a definition that leaves an option out never overrides it. */
type VersionedOptions = Record<string, [version: number, value: unknown]>

/**
 * The cluster's table definitions, as a Yjs document. One member at a time edits it, and versions decide
 * between two catalogues: left to Yjs, the higher client id would win, however old its edit.
 */
export class Catalogue {
  readonly #doc = newDocument(EDITOR)
  readonly #tables = this.#doc.getMap<VersionedOptions>('tables')

  constructor(encoded?: Uint8Array) {
    if (encoded?.length) Y.applyUpdate(this.#doc, encoded)
  }

  /** In the order of their names. */
  names(): string[] {
    return [...this.#tables.keys()].sort()
  }

  definition(table: string): Definition | undefined {
    const options = this.#tables.get(table)
    return options && Object.fromEntries(Object.entries(options).map(([name, [, value]]) => [name, value]))
  }

  /** By option. */
  versions(table: string): Map<string, number> {
    return new Map(Object.entries(this.#tables.get(table) ?? {}).map(([name, [version]]) => [name, version]))
  }

  remove(table: string): void {
    this.#tables.delete(table)
  }

  /** Unlike `define`, leaves the table with these options and versions alone. */
  replace(
    table: string,
    options: readonly (readonly [name: string, version: number, value: unknown])[],
  ): void {
    this.#tables.set(
      table,
      Object.fromEntries(options.map(([name, version, value]) => [name, [version, value]])),
    )
  }

  define(table: string, definition: Definition, stamp: number): void {
    const options = { ...this.#tables.get(table) }
    for (const [name, value] of Object.entries(definition)) {
      options[name] = [Math.max(stamp, (options[name]?.[0] ?? 0) + 1), value]
    }
    this.#tables.set(table, options)
  }

  /** Takes from `other` the table's options that have a higher version there, once shifted onto our clock. */
  absorb(other: Catalogue, table: string, shiftMs = 0): void {
    const options = { ...this.#tables.get(table) }
    for (const [name, [theirs, value]] of Object.entries(other.#tables.get(table) ?? {})) {
      const version = shiftStamp(theirs, shiftMs)
      if (version > (options[name]?.[0] ?? 0)) options[name] = [version, value]
    }
    this.#tables.set(table, options)
  }

  /** A fresh document each time, since Yjs keeps a trace of every overwritten key and every client id. */
  encode(): Uint8Array {
    const doc = newDocument(AUTHOR)
    const tables = doc.getMap<VersionedOptions>('tables')
    doc.transact(() => {
      for (const name of this.names()) tables.set(name, this.#tables.get(name) as VersionedOptions)
    })
    return Y.encodeStateAsUpdate(doc)
  }
}
