// A member or a client of whichever built release the parent names, driven through the public interface alone.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Covey from '@covey/node'
import { serve } from './serve.ts'

/** What a member logs of a layout, and the members that it lists at that moment. */
interface SeenLayout {
  features: string[] | undefined
  addresses: string[]
}

let folder: string
let covey: Covey.CoveyNode | Covey.CoveyClient | undefined
const handles = new Map<string, Covey.Table | Covey.Bag>()
const layouts: SeenLayout[] = []
const warnings: string[] = []
const fetches = new Set<Promise<unknown>>()
const events: Covey.WatchEvent[] = []
const messages: unknown[] = []

const logger: Covey.Logger = {
  debug(fields: object, message?: string) {
    if (message !== 'new layout') return
    const addresses = covey?.members().map(({ address }) => address) ?? []
    layouts.push({ features: (fields as Partial<SeenLayout>).features, addresses })
  },
  info() {},
  warn: (_fields: object, message?: string) => warnings.push(String(message)),
  error: (_fields: object, message?: string) => warnings.push(String(message)),
}

const load = (entry: string) => import(pathToFileURL(join(folder, 'dist', entry)).href)
const tableNamed = <Value>(name: string) => handles.get(name) as Covey.Table<Value>

/** Calls a method, and collects what an iterator gives. */
async function invoke(target: unknown, method: string, args: unknown[]): Promise<unknown> {
  const result = await Reflect.apply(Reflect.get(target as object, method), target, args)
  if (!(Symbol.asyncIterator in Object(result))) return result
  const items: unknown[] = []
  for await (const item of result as AsyncIterable<unknown>) items.push(item)
  return items
}

const commands = {
  use(releaseFolder: string) {
    folder = releaseFolder
  },
  async createNode(options: Covey.NodeOptions) {
    const { createNode }: typeof Covey = await load('index.mjs')
    const node = await createNode({ ...options, logger })
    covey = node
    return node.address
  },
  async connect(options: Covey.ClientOptions) {
    const { connect }: typeof Covey = await load('index.mjs')
    covey = await connect({ ...options, logger })
  },
  async open(kind: 'table' | 'bag', name: string, options: object) {
    const handle = (await invoke(covey, kind, [name, options])) as Covey.Table | Covey.Bag
    handles.set(name, handle)
    await handle.ready()
  },

  onNode: (method: string, ...args: unknown[]) => invoke(covey, method, args),
  onTable: (table: string, method: string, ...args: unknown[]) => invoke(handles.get(table), method, args),
  async onDiskStore(path: string, calls: [method: string, ...args: unknown[]][]) {
    const store = (await load('stores.mjs')).diskStore(path)
    const results = await Promise.all(calls.map(([method, ...args]) => invoke(store, method, args)))
    await store.close()
    return results
  },

  // These take functions, which cannot come from the parent.
  fetch(table: string, key: string, loaded: unknown) {
    const fetched = tableNamed(table).fetch(key, () => loaded)
    fetches.add(fetched)
    return fetched.finally(() => fetches.delete(fetched))
  },
  async finishFetches() {
    await Promise.allSettled(fetches)
  },
  replace: (table: string, key: string, value: unknown) =>
    tableNamed(table).getAndUpdate(key, (previous) => ({ value, replaced: previous !== undefined })),
  transfer: (table: string, from: string, to: string, amount: number) =>
    tableNamed<number>(table).transaction([from, to], async (tx) => {
      await tx.decr(from, amount)
      await tx.incr(to, amount)
    }),
  async watch(table: string, prefix: string) {
    tableNamed(table).watch((event) => events.push(event), { prefix })
    await tableNamed(table).ready()
  },
  publish: (topic: string, value: unknown) => covey?.topic(topic).publish(value),
  async subscribe(topic: string) {
    await covey
      ?.topic(topic)
      .subscribe((value) => messages.push(value), { onGap: () => messages.push('gap') })
  },

  messages: () => messages,
  events: () => events,
  layouts: () => layouts,
  warnings: () => warnings,
}

export type ReleaseCommands = typeof commands

serve(commands)
