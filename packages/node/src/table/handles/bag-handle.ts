import { roughBytes, type Stored } from '@covey/storage'
import type { Bag, EntryOptions, Key, ReadonlyBag } from '../../base/api/types.ts'
import { toStored } from '../../base/codec/value.ts'
import { BAG_ADD, BAG_REMOVE } from '../../data/operations/bag.ts'
import { GET } from '../../data/operations/reads.ts'
import { ON_KEY, publishMethods, reads } from '../actions/diagnostics.ts'
import { withHooks } from '../actions/hooks.ts'
import { found } from '../actions/reading.ts'
import { parseBagAddOptions } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'
import { Handle, READ_METHODS, readonlyView } from './handle.ts'

/** The public face of a bag. To a watcher, a change of a key's values is a `set` with no value. */
export class BagHandle<Value> extends Handle<Value[]> implements Bag<Value> {
  readonly #access: Access

  static {
    publishMethods(BagHandle.prototype, (handle) => handle.#access, {
      get: reads((values: unknown[]) => values.length > 0),
      add: ON_KEY,
      remove: ON_KEY,
      delete: ON_KEY,
    })
  }

  constructor(access: Access) {
    super(access)
    this.#access = access
  }

  async get(key: Key): Promise<Value[]> {
    const access = this.#access
    return (found(access, await access.run(GET, access.key(key), undefined)) ?? []) as Value[]
  }

  async add(key: Key, value: Value, options?: Pick<EntryOptions, 'ttl'>): Promise<boolean> {
    const access = this.#access
    const [stored, content, { ttl }] = [access.key(key), toStored(value), parseBagAddOptions(options)]
    // The value is read back inside an array, so it must pass the depth limit there too.
    toStored([value])
    const addition = () => ({
      value: content,
      duplicates: access.definition.duplicates,
      ttlMs: access.ttlMs(ttl),
      renews: ttl !== undefined,
    })
    return access.edit(BAG_ADD, stored, addition, roughBytes(content))
  }

  async remove(key: Key, value: Value): Promise<boolean> {
    return this.#remove(this.#access.key(key), toStored(value))
  }

  async delete(key: Key): Promise<boolean> {
    return this.#remove(this.#access.key(key), undefined)
  }

  partition(id: Key): Bag<Value> {
    return withHooks(new BagHandle<Value>(this.#access.within(id)), this.#access.table)
  }

  readonly(): ReadonlyBag<Value> {
    return readonlyView(this, READ_METHODS)
  }

  #remove(key: string, value: Stored | undefined): Promise<boolean> {
    return this.#access.edit(BAG_REMOVE, key, () => value, roughBytes(value))
  }
}
