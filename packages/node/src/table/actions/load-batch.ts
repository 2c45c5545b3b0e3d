import { CoveyError } from '../../base/api/errors.ts'
import type { Key } from '../../base/api/types.ts'
import { isIntegerKey } from '../../base/codec/key.ts'
import type { Access } from '../state/access.ts'
import { runLengthOf } from './fail-open.ts'
import type { Source } from './loading.ts'

export type BatchLoader = (keys: Key[]) => unknown

interface Wanted {
  readonly key: Key
  resolve(result: unknown): void
  reject(error: unknown): void
}

const EXPECTED = "fetchMany's loader must give a Map or [key, value] pairs"

/** Gathers the keys that one caller must load, for as few calls of its loader as will do. */
export class LoadBatch {
  readonly #access: Access
  readonly #loader: BatchLoader
  #undecided: Promise<void>[] = []
  #wanted: Wanted[] = []
  #started = false
  #startedAtMs = 0

  constructor(access: Access, loader: BatchLoader) {
    this.#access = access
    this.#loader = loader
  }

  /** A place in the batch, which the key must either use or pass. */
  sourceOf(key: Key): Required<Source> {
    let pass!: () => void
    this.#undecided.push(
      new Promise((resolve) => {
        pass = resolve
      }),
    )
    const load = () =>
      new Promise((resolve, reject) => {
        pass()
        // A key comes late when another caller's load of it has stored nothing.
        if (this.#wanted.push({ key, resolve, reject }) === 1 && this.#started) this.#loadSoon()
      })
    return { load, pass, startedAtMs: () => this.#startedAtMs }
  }

  /** Resolves once every place so far has been used or passed. */
  async decided(): Promise<void> {
    await Promise.all(this.#undecided.splice(0))
  }

  /** Calls the loader once every place is decided. Never rejects. */
  async start(): Promise<void> {
    await this.decided()
    this.#started = true
    await this.#load()
  }

  async #loadSoon(): Promise<void> {
    await nextTurn(this.#access)
    await this.#load()
  }

  async #load(): Promise<void> {
    const wanted = this.#wanted.splice(0)
    if (wanted.length === 0) return
    this.#access.table.loads++
    this.#startedAtMs = this.#access.table.context.runtime.now()
    try {
      const results = byKey(await this.#loader(wanted.map(({ key }) => key)))
      for (const [index, { key, resolve }] of wanted.entries()) {
        if (index > 0 && index % runLengthOf(this.#access) === 0) await nextTurn(this.#access)
        resolve(results.get(String(key)))
      }
    } catch (error) {
      for (const { reject } of wanted) reject(error)
    }
  }
}

/** Resolves at once if the node has stopped, since callers with `failOpen` still get their values. */
export function nextTurn({ table }: Access): Promise<void> {
  return table.keepAlive(table.context.conditions.nextTurn()).catch(() => undefined)
}

function byKey(pairs: unknown): Map<string, unknown> {
  if (typeof pairs !== 'object' || pairs === null || !(Symbol.iterator in pairs))
    throw new CoveyError('INVALID_VALUE', EXPECTED)
  const results = new Map<string, unknown>()
  for (const pair of pairs as Iterable<unknown>) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new CoveyError('INVALID_VALUE', `${EXPECTED}, such as rows.map((row) => [row.id, row])`)
    if (typeof pair[0] !== 'string' && !isIntegerKey(pair[0]))
      throw new CoveyError('INVALID_KEY', `${EXPECTED}, whose keys are strings or safe integers`)
    results.set(String(pair[0]), pair[1])
  }
  return results
}
