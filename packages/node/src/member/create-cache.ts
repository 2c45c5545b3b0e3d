import { performance } from 'node:perf_hooks'
import { CoveyError } from '../base/api/errors.ts'
import type { Cache, CacheOptions, UntypedForm, WithCodec } from '../base/api/types.ts'
import { invalidOption } from '../base/options/parser.ts'
import { detached } from '../base/runtime/detached.ts'
import { Reporter } from '../base/runtime/reporter.ts'
import { SystemRuntime } from '../base/runtime/system-runtime.ts'
import { timers } from '../base/runtime/system-timers.ts'
import { nameInMessages } from '../table/actions/diagnostics.ts'
import { TableHandle } from '../table/handles/table-handle.ts'
import { parseTableOptions } from '../table/options/table-options.ts'
import type { Access } from '../table/state/access.ts'
import { parseNodeOptions } from '../wiring/node-options.ts'
import { ADVANCE_CLOCK, advanceClock } from './advance-clock.ts'
import { MemberCore } from './member-core.ts'

/** Keeps the process alive while a caller waits, since a cache's own timers let it exit. */
function keepAlive<Result>(work: Promise<Result>): Promise<Result> {
  const timer = timers.setInterval(() => undefined, 60_000)
  return work.finally(() => timers.clearInterval(timer))
}

class CacheHandle<Value> extends TableHandle<Value> implements Cache<Value> {
  readonly #core: MemberCore
  #closing: Promise<void> | undefined

  constructor(access: Access, core: MemberCore) {
    super(access)
    this.#core = core
    access.table.keepAlive = keepAlive
    nameInMessages(core, this)
  }

  on(event: 'warning', listener: (error: CoveyError) => void): this {
    this.#core.reporter.listen('on', event, listener)
    return this
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  [ADVANCE_CLOCK](byMs: number): void {
    advanceClock(this.#core, byMs)
  }

  async #close(): Promise<void> {
    const { tables, conditions, runtime, settings } = this.#core
    tables.refuseNew()
    await keepAlive(conditions.until(() => tables.idle, runtime.now() + settings.timeoutMs))
    this.#core.stop()
  }
}

/** A table in this process alone: a local table of a member that never meets another. */
export function createCache<Value, Stored = UntypedForm>(
  options: WithCodec<CacheOptions<Value>, Value, Stored>,
): Cache<Value, Stored>
export function createCache<Value = unknown>(options?: CacheOptions<Value>): Cache<Value>
export function createCache<Value>(options?: CacheOptions<Value>): Cache<Value> {
  return detached(() => startCache(options))
}

function startCache<Value>(options: CacheOptions<Value> | undefined): Cache<Value> {
  const { replicas = 'local' } = parseTableOptions(options).wanted
  if (replicas !== 'local') throw invalidOption('replicas', '"local" in a cache without a cluster', replicas)
  const reporter = new Reporter(undefined, () => performance.now())
  const core = new MemberCore({
    name: 'local',
    address: '',
    settings: parseNodeOptions(undefined),
    runtime: new SystemRuntime(reporter.failure, true),
    network: {
      dial() {
        throw new CoveyError('UNAVAILABLE', 'a cache without a cluster dials nobody')
      },
    },
    reporter,
  })
  const cache = core.tables.table(
    'cache',
    { ...options, replicas },
    (access) => new CacheHandle<Value>(access, core),
  )
  // The definition takes effect now, so that a `peek` right after a `set` sees it.
  core.lifecycle.review()
  return cache
}
