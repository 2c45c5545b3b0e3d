import { AsyncResource } from 'node:async_hooks'

const EMPTY_CONTEXT = emptyContext()

/**
 * Runs the task, and all that it starts, outside the caller's async context. Work that outlives a request would
 * otherwise keep that request's `AsyncLocalStorage` stores alive, and act in its name. This enables no async hooks.
 */
export function detached<Result>(task: () => Result): Result {
  return EMPTY_CONTEXT.runInAsyncScope(task)
}

/**
 * A resource inherits the stores of its maker, and Covey may itself be loaded during a request. Node has no call
 * that drops them. It keeps them under symbols, beside the resource's two ids.
 */
function emptyContext(): AsyncResource {
  const resource = new AsyncResource('Covey', { triggerAsyncId: 0, requireManualDestroy: true })
  for (const symbol of Object.getOwnPropertySymbols(resource)) {
    const isId = typeof Reflect.get(resource, symbol) === 'number' && /async_?id/i.test(String(symbol))
    if (!isId) Reflect.set(resource, symbol, undefined)
  }
  return resource
}
