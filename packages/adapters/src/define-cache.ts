import { type Awaitable, createCache, type Key, type Skipped, type WithOptions } from '@covey/node'
import { check } from '@covey/node/internal'
import { checkStore, closed, copyOf, errorListener, ignore, textOf } from './checks.ts'
import { Once } from './once.ts'
import { sandboxes } from './sandbox-scope.ts'
import type { ErrorListener, GivenStore, LoadOptions, Store, TimedStore, TtlOptions } from './store.ts'
import { cannotTellLifetimes, Loading } from './strategies/loading.ts'

export interface CacheDefinition<Value = unknown> extends TtlOptions {
  /** A function is called at start-up, and never for a sandbox, so tests need no server. */
  store: GivenStore<Value> | (() => Awaitable<GivenStore<Value>>)
  /**
   * Left out, tests under `covey/testing` each get an empty memory store instead. A function makes that
   * stand-in. `true` never uses `store`, even outside tests, and `false` always does.
   */
  sandbox?: boolean | (() => GivenStore<Value>) | undefined
  onError?: ErrorListener | undefined
}

export interface DefinedCache<Value = unknown> extends TimedStore<Value, Key> {
  /** On a miss, one loader runs in this process, or on a table, in the whole cluster. */
  fetch<Result extends Value | undefined = Value, Unstored = never, Given extends Key = string>(
    key: Given,
    loader: (key: Given) => Awaitable<Result | WithOptions<Result> | Skipped<Unstored>>,
    options?: LoadOptions,
  ): Promise<Value | Result | Unstored>
  /** Reads the options and opens the store now. Otherwise the first operation does. */
  ready(): Promise<void>
  /** Closes the store too. */
  close(): Promise<void>
}

function storeOrOpener(value: unknown, name: string): CacheDefinition['store'] {
  return typeof value === 'function' ? (value as () => Store) : checkStore(value as Store, name)
}

const parseOptions = check.optionsParser('defineCache', {
  store: check.optional(storeOrOpener),
  sandbox: check.optional(
    check.rule<boolean | (() => Store)>('true, false or a function', (value) =>
      ['boolean', 'function'].includes(typeof value),
    ),
  ),
  ttl: check.optional(check.parseTtl),
  onError: check.withDefault(errorListener, ignore),
})

function parse(definition: unknown) {
  const parsed = parseOptions(definition)
  return { ...parsed, store: storeOrOpener(parsed.store, 'store') }
}

/** A cache for a module to export. Nothing is read or opened until it is used. */
export function defineCache<Value = unknown>(
  definition: CacheDefinition<Value> | (() => Awaitable<CacheDefinition<Value>>),
): DefinedCache<Value> {
  const given = typeof definition === 'function' ? undefined : parse(definition)
  const settings = new Once(async () => given ?? parse(await (definition as () => unknown)()))
  const real = new Once(async () => {
    const { store, ttl, onError } = await settings.get()
    const opened = typeof store === 'function' ? checkStore(await store(), 'what store returns') : store
    return new Loading(opened, ttl, onError)
  })
  let outsideTests: Loading<unknown> | undefined
  let closing: Promise<void> | undefined

  async function open(): Promise<Loading<unknown>> {
    const test = sandboxes.current.getStore()
    const { sandbox, ttl, onError } = await settings.get()
    if (closing) throw closed('the cache')
    const standIn = () =>
      new Loading(
        typeof sandbox === 'function'
          ? checkStore(sandbox(), 'what sandbox returns')
          : createCache<unknown>(),
        ttl,
        onError,
      )
    if (sandbox === false) return real.get()
    if (test) return test.standIn(settings, standIn)
    if (sandbox !== true && !sandboxes.installed) return real.get()
    outsideTests ??= standIn()
    return outsideTests
  }

  async function close(): Promise<void> {
    const opened = await real.started?.catch(ignore)
    if (opened) await opened.close()
    else if (typeof given?.store === 'object') await given.store.close?.()
    await outsideTests?.close()
  }

  return {
    get: async (key) => (await open()).store.get(textOf(key)) as Promise<Value | undefined>,
    async set(key, value, options) {
      // Opening takes a moment, in which the caller may change the object.
      const copy = copyOf(value)
      await (await open()).set(textOf(key), copy, options)
    },
    delete: async (key) => (await open()).delete(textOf(key)),
    async fetch(key, loader, options) {
      check.callable(loader, 'the loader')
      // As with a table, the loader gets the key as it was given.
      return (await open()).fetch(textOf(key), () => loader(key), options) as Promise<Value>
    },
    async ttl(key) {
      const { store } = await open()
      if (!store.ttl) throw cannotTellLifetimes()
      return store.ttl(textOf(key))
    },
    async ready() {
      await open()
    },
    async close() {
      // An app that closes its cache as it stops must not end it for the other tests.
      if (sandboxes.current.getStore() && (await settings.get()).sandbox !== false) return
      closing ??= close()
      return closing
    },
  }
}
