import type { Table } from '@covey/node'
import { table } from './node.ts'

type Call = (handle: Table, key: string) => Promise<unknown>

const withPop = { commands: { pop: { write: (value: unknown): [unknown, undefined] => [value, undefined] } } }

/** The calls that take a function, which cannot come from the parent. */
const WITH_FUNCTIONS: Record<string, Call> = {
  getAndUpdate: (handle, key) => handle.getAndUpdate(key, (value) => Number(value ?? 0) * 2),
  fetch: (handle, key) => handle.fetch(key, () => 7),
  invoke: (handle, key) => handle.invoke('pop', key),
}

export const raceCommands = {
  /** Calls a method on every key at once. */
  onEach(name: string, keys: string[], method: string, ...args: unknown[]) {
    const handle = table(name, withPop)
    const call: Call =
      WITH_FUNCTIONS[method] ??
      ((_, key) => Reflect.apply(Reflect.get(handle, method), handle, [key, ...args]))
    return Promise.all(keys.map((key) => call(handle, key)))
  },
  invalidateTags: (name: string, tags: string[]) => table(name, withPop).invalidateTags(tags),
}
