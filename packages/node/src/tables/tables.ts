import type { Table, TableInfo } from '../api/types.ts'
import type { Context } from '../core/context.ts'
import type { DataPlane } from '../core/data-plane.ts'
import type { Membership } from '../membership/membership.ts'
import { checkTableName, parseTableOptions } from '../options/table-options.ts'
import { oncePerTurn } from '../runtime/runtime.ts'
import { TableHandle } from './table-handle.ts'
import { TableState } from './table-state.ts'

/** The tables that this process has opened. */
export class Tables {
  readonly #context: Context
  readonly #membership: Membership
  readonly #data: DataPlane
  readonly #states = new Map<string, TableState>()
  readonly #tickSoon: () => void
  #closing = false

  constructor(context: Context, membership: Membership, data: DataPlane) {
    this.#context = context
    this.#membership = membership
    this.#data = data
    this.#tickSoon = oncePerTurn(context.runtime, () => this.tick(context.runtime.now()))
  }

  get defined(): boolean {
    return [...this.#states.values()].every((state) => state.defined)
  }

  get idle(): boolean {
    return [...this.#states.values()].every((state) => state.idle)
  }

  open<Value>(name: string, options: unknown): Table<Value> {
    checkTableName(name)
    const wanted = parseTableOptions(options)
    let state = this.#states.get(name)
    if (!state) {
      state = new TableState(this.#context, this.#membership, this.#data, name)
      state.closing = this.#closing
      this.#states.set(name, state)
    }
    if (!this.#closing) state.define(wanted)
    const local = wanted.replicas === undefined ? undefined : wanted.replicas === 'local'
    return new TableHandle<Value>(state, local, this.#context.settings.partitions)
  }

  /** Reads without opening, so that looking never defines a table. */
  peek(name: string, key: string): unknown {
    checkTableName(name)
    const state = this.#states.get(name) ?? new TableState(this.#context, this.#membership, this.#data, name)
    state.review()
    return new TableHandle(state, undefined, this.#context.settings.partitions).peek(key)
  }

  async list(): Promise<TableInfo[]> {
    const { conditions, runtime, settings } = this.#context
    await conditions.until(() => this.defined, runtime.now() + settings.timeoutMs)
    return [...this.#context.view.definitions.values()].map((definition) => ({ ...definition }))
  }

  review(): void {
    for (const state of this.#states.values()) state.review()
  }

  tick(nowMs: number): void {
    for (const state of this.#states.values()) if (state.tick(nowMs)) this.#tickSoon()
  }

  refuseNew(): void {
    this.#closing = true
    for (const state of this.#states.values()) state.closing = true
  }

  stop(): void {
    this.#closing = true
    for (const state of this.#states.values()) state.stop()
  }
}
