import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Eventually, textOf } from '@covey/node/internal'
import type { Stored } from '@covey/storage'
import { OK, Refusal, type Reply, status } from '../reply.ts'
import type { Room } from '../reply-budget.ts'
import type { Request } from '../request.ts'
import type { Session } from '../session.ts'

/** How many keys of one command are in flight at once. */
const RUN_LENGTH = 128

export type Run = (request: Request, session: Session, room: Room) => Eventually<Reply>
export type Reread = (keys: readonly string[], session: Session, room: Room) => Eventually<Reply>

export interface Command {
  /** In lower case. A subcommand's is like `client|id`. */
  readonly name: string
  /** The number of words, its name included. A negative one is a minimum. */
  readonly arity: number
  /** Decides which other commands it may overlap: it reads or writes its keys, or touches more, or less. */
  readonly touches: 'reads' | 'writes' | 'everything' | 'nothing'
  /** Set if keys run to the end of the request, this far apart. Otherwise `keyCount` says how many lead. */
  readonly keyStep: number | undefined
  readonly keyCount: 1 | 2
  /** For a command that touches everything: its flag in COMMAND's reply. */
  readonly flag: 'readonly' | 'write' | 'pubsub' | undefined
  /** For a read of values: runs it again, after its reply found no room. */
  readonly reread: Reread | undefined
  /** For a command that cannot run again: whether its reply may be a value, which must be kept whatever its size. */
  readonly givesValue: ((request: Request) => boolean) | undefined
  readonly beforeAuth: boolean | undefined
  readonly neverQueued: boolean | undefined
  readonly refusedInMulti: boolean | undefined
  /** A RESP2 connection that has subscriptions may run only these. */
  readonly whileSubscribed: boolean | undefined
  readonly subcommands: ReadonlyMap<string, Command> | undefined
  readonly run: Run
}

/** Gives every command the same fields, which keeps reading them fast. */
export function command(
  name: string,
  arity: number,
  touches: Command['touches'],
  run: Run,
  traits: Partial<Command> = {},
): Command {
  return {
    name,
    arity,
    touches,
    keyStep: traits.keyStep,
    keyCount: traits.keyCount ?? 1,
    flag: traits.flag,
    reread: traits.reread,
    givesValue: traits.givesValue,
    beforeAuth: traits.beforeAuth,
    neverQueued: traits.neverQueued,
    refusedInMulti: traits.refusedInMulti,
    whileSubscribed: traits.whileSubscribed,
    subcommands: traits.subcommands,
    run,
  }
}

/** A command with subcommands, and HELP to list them. With no `bare`, it needs one. */
export function family(
  name: string,
  members: Record<string, [arity: number, run: Run]>,
  bare?: Run,
): Command {
  const help: Run = () =>
    [`${name.toUpperCase()} <subcommand> [<arg> ...]. Subcommands are:`]
      .concat([...subcommands.keys()].map((word) => word.toUpperCase()))
      .map(status)
  const all: typeof members = { ...members, help: [2, help] }
  const subcommands = new Map<string, Command>(
    Object.entries(all).map(([word, [arity, run]]) => [
      word,
      command(`${name}|${word}`, arity, 'everything', run),
    ]),
  )
  return command(name, bare ? -1 : -2, 'everything', bare ?? help, { subcommands })
}

export function ok(): Reply {
  return OK
}

export function bulk(stored: Stored | undefined): string | Uint8Array | undefined {
  return stored === undefined || typeof stored === 'string' ? stored : textOf(stored)
}

export function replyTooLarge({ host }: Session, advice: string): Refusal {
  return new Refusal(`the reply would have more than ${host.limits.maxReplyBytes} bytes: ${advice}`)
}

/**
 * Starts one step for each item, a run at a time, and gives each result to `take` in order. After a failure it
 * still waits for the steps that have started, so that none can overtake the client's next command.
 */
export function forEach<Item, Result>(
  items: readonly Item[],
  start: (item: Item) => Eventually<Result>,
  take: (result: Result) => void = () => {},
): Eventually<void> {
  const runFrom = (first: number): Eventually<void> => {
    const run = items.slice(first, first + RUN_LENGTH).map((item) => attempt(start, item))
    if (run.some((result) => result instanceof Promise)) return takeSettled(run, take)
    for (const result of run) take(result as Result)
  }
  if (items.length <= RUN_LENGTH) return runFrom(0)
  return (async () => {
    for (let first = 0; first < items.length; first += RUN_LENGTH) {
      await runFrom(first)
      await nextTurn()
    }
  })()
}

function attempt<Item, Result>(start: (item: Item) => Eventually<Result>, item: Item): Eventually<Result> {
  try {
    return start(item)
  } catch (thrown) {
    return Promise.reject(thrown)
  }
}

async function takeSettled<Result>(run: Eventually<Result>[], take: (result: Result) => void): Promise<void> {
  let results: Result[]
  try {
    results = await Promise.all(run)
  } catch (thrown) {
    await Promise.allSettled(run)
    throw thrown
  }
  for (const result of results) take(result)
}
