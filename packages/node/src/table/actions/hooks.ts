import type { HookCall } from '../../base/api/types.ts'
import type { OpenTable } from '../state/open-table.ts'

const NOT_OPERATIONS = ['constructor', 'ready', 'partition', 'readonly', 'memoize', 'on', 'close']

/** Wraps the methods of one handle, so that a table without hooks pays nothing for them. */
export function withHooks<Handle extends object>(handle: Handle, table: OpenTable): Handle {
  if (!table.functions.hooks?.length) return handle
  const tell = (moment: 'before' | 'after', call: HookCall & { result?: unknown; error?: unknown }) => {
    for (const hook of table.functions.hooks ?? []) {
      table.context.reporter.guard(`the hook ${hook.name}`, () => hook[moment]?.(call))
    }
  }
  for (const operation of methodsOf(handle)) {
    const method = Reflect.get(handle, operation) as (...args: unknown[]) => unknown
    Reflect.set(handle, operation, (...args: unknown[]) => {
      const call = { table: table.state.name, operation, args }
      const succeed = (result: unknown) => {
        tell('after', { ...call, result })
        return result
      }
      const fail = (error: unknown) => {
        tell('after', { ...call, error })
        throw error
      }
      tell('before', call)
      let outcome: unknown
      try {
        outcome = method.apply(handle, args)
      } catch (error) {
        fail(error)
      }
      return outcome instanceof Promise ? outcome.then(succeed, fail) : succeed(outcome)
    })
  }
  return handle
}

function methodsOf(handle: object): Set<string> {
  const names = new Set<string>()
  for (
    let owner = Object.getPrototypeOf(handle);
    owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) if (!NOT_OPERATIONS.includes(name)) names.add(name)
  }
  return names
}
