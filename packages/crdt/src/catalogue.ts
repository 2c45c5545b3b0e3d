import * as Y from 'yjs'

export type Definition = Readonly<Record<string, unknown>>

/** Each option has its own version, so a definition that leaves an option out never overrides it. */
type VersionedOptions = Record<string, [version: number, value: unknown]>

/**
 * The cluster's table definitions, as a Yjs document. One member at a time edits it, and versions decide
 * between two catalogues: left to Yjs, the higher client id would win, however old its edit.
 */
export class Catalogue {
  readonly #doc = new Y.Doc()
  readonly #tables = this.#doc.getMap<VersionedOptions>('tables')

  constructor(encoded?: Uint8Array) {
    if (encoded?.length) Y.applyUpdate(this.#doc, encoded)
    // Edits form one chain, so one client id serves for ever and none pile up.
    this.#doc.clientID = 1
  }

  /** In the order of their names. */
  names(): string[] {
    return [...this.#tables.keys()].sort()
  }

  definition(table: string): Definition | undefined {
    const options = this.#tables.get(table)
    return options && Object.fromEntries(Object.entries(options).map(([name, [, value]]) => [name, value]))
  }

  define(table: string, definition: Definition, stamp: number): void {
    const options = { ...this.#tables.get(table) }
    for (const [name, value] of Object.entries(definition)) {
      options[name] = [Math.max(stamp, (options[name]?.[0] ?? 0) + 1), value]
    }
    this.#tables.set(table, options)
  }

  /** Takes from `other` the table's options that have a higher version there. */
  absorb(other: Catalogue, table: string): void {
    const options = { ...this.#tables.get(table) }
    for (const [name, theirs] of Object.entries(other.#tables.get(table) ?? {})) {
      if (theirs[0] > (options[name]?.[0] ?? 0)) options[name] = theirs
    }
    if (JSON.stringify(options) !== JSON.stringify(this.#tables.get(table))) this.#tables.set(table, options)
  }

  encode(): Uint8Array {
    return Y.encodeStateAsUpdate(this.#doc)
  }
}
