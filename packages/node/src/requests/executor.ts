import type { Entry } from '@covey/storage'
import { CoveyError, toCoveyError } from '../api/errors.ts'
import type { Ack } from '../api/types.ts'
import type { Context } from '../core/context.ts'
import { lastCut } from '../layout/layouts.ts'
import type { StallGuard } from '../membership/stall-guard.ts'
import type { Holdings } from '../replicas/holdings.ts'
import type { Marks, Replica } from '../replicas/replica.ts'
import { type Change, ChangeKind } from '../replication/change.ts'
import type { Writer } from '../replication/writer.ts'
import type { Operation, Scope } from './operation.ts'
import type { Sink } from './replies.ts'

/** One run of one operation. It gathers the changes, so an operation that throws changes nothing. */
class Execution implements Scope {
  readonly replica: Replica
  readonly nowMs: number
  changes: Change[] | undefined
  readonly #context: Context
  readonly #table: number
  readonly #partition: number

  constructor(context: Context, replica: Replica, table: number, partition: number) {
    this.#context = context
    this.replica = replica
    this.#table = table
    this.#partition = partition
    this.nowMs = context.clock.nowMs()
  }

  get writer(): number {
    return this.#context.view.writer
  }

  get era(): number {
    return lastCut(this.#context.view.layout).stamp
  }

  get pageBytes(): number {
    return this.#context.limits.chunkBytes
  }

  stamp(): number {
    return this.#context.clock.stamp(this.nowMs)
  }

  write(key: string, entry: Entry): void {
    this.#add({ kind: ChangeKind.write, table: this.#table, partition: this.#partition, key, entry })
  }

  copy(key: string, entry: Entry): void {
    this.#add({ kind: ChangeKind.copy, table: this.#table, partition: this.#partition, key, entry })
  }

  mark(marks: Marks): void {
    this.#add({ kind: ChangeKind.marks, table: this.#table, partition: this.#partition, marks })
  }

  #add(change: Change): void {
    this.changes ??= []
    this.changes.push(change)
  }
}

/** Runs operations on this member's copies, for local callers and for other members alike. */
export class Executor {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #writer: Writer
  readonly #guard: StallGuard

  constructor(context: Context, holdings: Holdings, writer: Writer, guard: StallGuard) {
    this.#context = context
    this.#holdings = holdings
    this.#writer = writer
    this.#guard = guard
  }

  canRun(mode: Operation['mode'], table: number, partition: number): boolean {
    const { view } = this.#context
    const route = view.route(table, partition)
    const here = mode === 'read' ? route.heldHere : route.holders[0] === view.me && !route.ownerMoving
    return here && this.#guard.trusted
  }

  read<Args, Result>(
    operation: Operation<Args, Result>,
    table: number,
    partition: number,
    key: string,
    args: Args,
  ): Result {
    return operation.run(this.#begin(table, partition), key, args)
  }

  /** Never throws. The sink hears once the operation's changes are acknowledged. */
  run<Args, Result>(
    operation: Operation<Args, Result>,
    table: number,
    partition: number,
    key: string,
    args: Args,
    sink: Sink<Result>,
  ): void {
    const execution = this.#begin(table, partition)
    let result: Result
    try {
      if (operation.mode !== 'read') this.#context.writeBudget.assertRoom()
      result = operation.run(execution, key, args)
    } catch (thrown) {
      sink.reject(toCoveyError(thrown))
      return
    }
    const { changes } = execution
    if (!changes) sink.resolve(result)
    else this.#replicate(operation, changes, this.#context.view.definitionOf(table).ack, result, sink)
  }

  #replicate<Result>(
    operation: Operation,
    changes: Change[],
    ack: Ack,
    result: Result,
    sink: Sink<Result>,
  ): void {
    let unacknowledged = changes.length
    const waiter = {
      resolve: () => {
        if (--unacknowledged === 0) sink.resolve(result)
      },
      reject: (cause: CoveyError) => {
        if (unacknowledged <= 0) return
        unacknowledged = 0
        sink.reject(operation.mode === 'once' ? new CoveyError('OUTCOME_UNKNOWN', cause.message) : cause)
      },
    }
    for (const change of changes) this.#writer.submit(change, false, operation.upkeep ? 'all' : ack, waiter)
  }

  #begin(table: number, partition: number): Execution {
    return new Execution(this.#context, this.#holdings.replica(table, partition) as Replica, table, partition)
  }
}
