// Publishes operations and loads on `node:diagnostics_channel`. The names and messages are public: see docs/tracing.md.
import { tracingChannel } from 'node:diagnostics_channel'
import type { Key, LoadMessage, OperationMessage } from '../../base/api/types.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import type { Access } from '../state/access.ts'

const operations = tracingChannel<unknown, OperationMessage>('covey:operation')
const loads = tracingChannel<unknown, LoadMessage>('covey:load')
const { start, end, asyncStart, asyncEnd, error } = operations

/** By a member's or client's context: the object that its user holds. */
const nodes = new WeakMap<object, object>()

/** How to describe the calls of one method. */
export interface Traits<Result = never> {
  /** Which argument is the key. */
  readonly keyAt?: number
  /** For a read: how many keys it found, and how many it did not. */
  tally?(result: Result): [hits: number, misses: number]
}

/** Counts the keys of one published `fetch` or `fetchMany`, and runs its loader. */
export interface FetchTrace {
  hits: number
  misses: number
  load(keys: readonly Key[], load: () => unknown): unknown
}

export const ON_TABLE: Traits = {}
export const ON_KEY: Traits = { keyAt: 0 }

/** The traits of a read of one key. */
export function reads<Result>(isHit: (result: Result) => boolean): Traits<Result> {
  return { keyAt: 0, tally: (result) => (isHit(result) ? [1, 0] : [0, 1]) }
}

export function nameInMessages(context: object, node: object): void {
  nodes.set(context, node)
}

/** All that an operation pays while nobody listens. Early releases of Node 20 lack this on a tracing channel. */
export function isHeard(): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers
  )
}

/** Whether a `fetch` must describe itself: its loader's message names it. */
export function isFetchHeard(): boolean {
  return (
    isHeard() ||
    loads.start.hasSubscribers ||
    loads.end.hasSubscribers ||
    loads.asyncStart.hasSubscribers ||
    loads.asyncEnd.hasSubscribers ||
    loads.error.hasSubscribers
  )
}

/** `run` gets no message in a table of Covey's own, which is not published. */
export function traceOperation<Result>(
  { table }: Access,
  operation: string,
  key: unknown,
  run: (message: OperationMessage | undefined) => Promise<Result>,
  tally?: Traits<Result>['tally'],
): Promise<Result> {
  const node = nodes.get(table.context)
  if (!node || table.state.name.startsWith(INTERNAL)) return run(undefined)
  const message: OperationMessage = { node, table: table.state.name, operation, key: key as Key | undefined }
  const tallied = async () => {
    const result = await run(message)
    if (!tally) return result
    const [hits, misses] = tally(result)
    Object.assign(message, { hit: misses === 0, hits, misses })
    return result
  }
  return operations.tracePromise(tallied, message)
}

/** Publishes a `fetch` or `fetchMany`, whose result does not show whether it hit. */
export function traceFetch<Result>(
  access: Access,
  operation: string,
  key: unknown,
  run: (trace: FetchTrace | undefined) => Promise<Result>,
): Promise<Result> {
  let trace: FetchTrace | undefined
  const begin = (caller: OperationMessage | undefined) => {
    trace = caller && { hits: 0, misses: 0, load: (keys, load) => traceLoad({ caller, keys, load }) }
    return run(trace)
  }
  return traceOperation(access, operation, key, begin, () => [trace?.hits ?? 0, trace?.misses ?? 0])
}

/**
 * Makes a class's methods publish their calls. It changes the prototype, once, so that a subscriber also hears the
 * handles that were opened before it came. The hottest methods check for themselves, and are spared the extra call.
 */
export function publishMethods<Handle extends object>(
  prototype: Handle,
  accessOf: (handle: Handle) => Access,
  methods: { [Name in keyof Handle]?: Traits },
): void {
  for (const [name, { keyAt, tally }] of Object.entries(methods) as [string, Traits<unknown>][]) {
    const method = Reflect.get(prototype, name) as (...args: unknown[]) => Promise<unknown>
    const trace = (handle: Handle, args: unknown[]) => {
      const key = keyAt === undefined ? undefined : args[keyAt]
      return traceOperation(accessOf(handle), name, key, () => method.apply(handle, args), tally)
    }
    function publishing(this: Handle, ...args: unknown[]): Promise<unknown> {
      return isHeard() ? trace(this, args) : method.apply(this, args)
    }
    Object.defineProperty(publishing, 'name', { value: name })
    Object.defineProperty(prototype, name, { value: publishing })
  }
}

function traceLoad(message: LoadMessage): Promise<unknown> {
  return loads.tracePromise(async () => message.load(), message)
}
