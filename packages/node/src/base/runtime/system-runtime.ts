import { randomInt } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { detached } from './detached.ts'
import type { HostMemory, Runtime } from './runtime.ts'
import { systemMemory } from './system-memory.ts'
import { timers } from './system-timers.ts'

/** Queues microtasks, since a host's tests may fake `queueMicrotask`. */
const RESOLVED = detached(() => Promise.resolve())

/**
 * A task that throws is reported, since an uncaught error would end the host's process. Tasks serve many callers,
 * so none runs in the async context of the one that happened to schedule it.
 */
export class SystemRuntime implements Runtime {
  readonly memory: HostMemory = systemMemory()
  readonly #onError: (error: unknown) => void
  readonly #timers = new Set<NodeJS.Timeout>()
  readonly #background: boolean
  #stopped = false

  /** The timers of a `background` runtime do not keep the process alive. */
  constructor(onError: (error: unknown) => void, background = false) {
    this.#background = background
    this.#onError = onError
  }

  now(): number {
    return performance.now()
  }

  wallNow(): number {
    return Date.now()
  }

  /** Not `Math.random`, which hosts seed or replace: two members would then draw the same ids. */
  random(): number {
    return (randomInt(2 ** 26) * 2 ** 26 + randomInt(2 ** 26)) / 2 ** 52
  }

  defer(task: () => void): void {
    if (!this.#stopped) detached(() => timers.setImmediate(() => this.#run(task)))
  }

  afterPromises(task: () => void): void {
    // A tick that a microtask asks for comes when there are no microtasks left.
    detached(() => RESOLVED.then(() => timers.nextTick(() => this.#run(task))))
  }

  after(delayMs: number, task: () => void): void {
    if (this.#stopped) return
    const timer: NodeJS.Timeout = detached(() =>
      timers.setTimeout(() => {
        this.#timers.delete(timer)
        this.#run(task)
      }, delayMs),
    )
    if (this.#background) timer.unref()
    this.#timers.add(timer)
  }

  stop(): void {
    this.#stopped = true
    for (const timer of this.#timers) timers.clearTimeout(timer)
    this.#timers.clear()
  }

  #run(task: () => void): void {
    try {
      if (!this.#stopped) task()
    } catch (error) {
      this.#onError(error)
    }
  }
}
