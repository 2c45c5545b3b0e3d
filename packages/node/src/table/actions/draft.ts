import { NEVER } from '@covey/crdt'
import type { Entry, Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { EntryOptions, IncrOptions, Key, Transaction } from '../../base/api/types.ts'
import { keyText } from '../../base/codec/key.ts'
import { added } from '../../data/operations/counter.ts'
import { hidesValue } from '../../data/operations/leasing.ts'
import type { Amount } from '../../data/values/amounts.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { changeOf } from '../../data/values/change-event.ts'
import { checkAmount } from '../options/arguments.ts'
import { parseEntryOptions, parseIncrOptions } from '../options/operation-options.ts'
import type { Access, WriteOptions } from '../state/access.ts'
import type { DraftWrite } from '../state/transaction-outcome.ts'

export type Count<Value> = Value extends bigint ? bigint : number

interface Pending {
  readonly value: Stored | undefined
  /** Left out to keep the expiry and tags that the key had when it was locked. */
  readonly options: WriteOptions | undefined
}

/** A transaction's keys as it sees them: what the locks found, under its own writes. */
export class Draft<Value> implements Transaction<Value> {
  readonly #access: Access
  readonly #locked: ReadonlyMap<string, Entry>
  readonly #pending = new Map<string, Pending>()
  /** The keys whose locked values the transaction has read. */
  readonly #seen = new Set<string>()
  #sealed = false

  constructor(access: Access, locked: ReadonlyMap<string, Entry>) {
    this.#access = access
    this.#locked = locked
  }

  get changes(): ChangeEvent[] {
    return [...this.#pending]
      .filter(([key, { value }]) => value !== undefined || this.#locked.get(key)?.value !== undefined)
      .map(([key, { value }]) => changeOf(key, value))
  }

  async get(key: Key): Promise<Value | undefined> {
    const stored = this.#read(this.#key(key))
    return stored === undefined ? undefined : (this.#access.form.unpack(stored) as Value)
  }

  async has(key: Key): Promise<boolean> {
    return this.#read(this.#key(key)) !== undefined
  }

  async set(key: Key, value: Value, options?: EntryOptions): Promise<void> {
    this.#pending.set(this.#key(key), {
      value: this.#access.form.pack(value),
      options: parseEntryOptions(options),
    })
  }

  async update(key: Key, value: Value): Promise<boolean> {
    const [stored, next] = [this.#key(key), this.#access.form.pack(value)]
    if (this.#read(stored) === undefined) {
      // A value under another schema must not stay as it was.
      if (hidesValue(this.#locked.get(stored) as Entry))
        this.#pending.set(stored, { value: undefined, options: {} })
      return false
    }
    this.#pending.set(stored, { value: next, options: this.#pending.get(stored)?.options })
    return true
  }

  async delete(key: Key): Promise<boolean> {
    const stored = this.#key(key)
    const existed = this.#read(stored) !== undefined
    this.#pending.set(stored, { value: undefined, options: {} })
    return existed
  }

  async incr(key: Key, by: Amount = 1, options?: IncrOptions): Promise<Count<Value>> {
    const stored = this.#key(key)
    const { initial, ttl } = parseIncrOptions(options)
    const before = this.#read(stored)
    const sum = added(before, checkAmount(by, 'by'), checkAmount(initial, 'initial'))
    this.#pending.set(stored, {
      value: sum.stored,
      options: before === undefined ? { ttl } : this.#pending.get(stored)?.options,
    })
    return sum.total as Count<Value>
  }

  async decr(key: Key, by: Amount = 1, options?: IncrOptions): Promise<Count<Value>> {
    return this.incr(key, -checkAmount(by, 'by'), options)
  }

  seal(): void {
    this.#sealed = true
  }

  /** The writes wait for every replica whatever the table's `ack`, or the next holder of a lock could miss them. */
  writes(nowMs: number): DraftWrite[] {
    return [...this.#pending].map(([key, { value, options }]) => {
      const { expiresAt, extra } = this.#locked.get(key) as Entry
      const kept = options ? {} : { ttlMs: expiresAt === NEVER ? NEVER : expiresAt - nowMs, extra }
      const payload = { ...this.#access.payload(value, options), ...kept, ack: 'all' as const }
      return [this.#access.place(key), key, payload, this.#seen.has(key)]
    })
  }

  #key(key: Key): string {
    if (this.#sealed) throw new CoveyError('LEASE_LOST', 'the transaction has ended')
    const stored = this.#access.key(key)
    if (this.#locked.has(stored)) return stored
    throw new CoveyError(
      'INVALID_KEY',
      `${JSON.stringify(keyText(key).slice(0, 80))} is not among the transaction's keys`,
    )
  }

  #read(key: string): Stored | undefined {
    if (!this.#pending.has(key)) this.#seen.add(key)
    return (this.#pending.get(key) ?? this.#locked.get(key))?.value
  }
}
