import type { Entry } from '@covey/storage'
import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import type { Counts } from '../base/api/types.ts'
import { closedError } from '../base/runtime/conditions.ts'
import type { Wanted } from '../cluster/layout/definitions.ts'
import { type DraftWrite, lockHere, lostLock, type Outcome } from '../table/actions/transaction.ts'
import { Access } from '../table/state/access.ts'
import type { Happening } from '../table/watch/feed.ts'
import type { Core } from './member-core.ts'

/** Past a transaction's deadline, for a last question that is still on its way. */
const KEPT_MS = 5_000

export const REPORTED = ['hits', 'misses', 'writes', 'loads'] as const
export type Report = Pick<Counts, (typeof REPORTED)[number]>

/** A procedure's own error would lose its code on the way. */
export type Attempt<Result> = { result: Result } | { failure: { code: string; message: string } }

export interface Decision {
  readonly writes: DraftWrite[]
  readonly changes: readonly Happening[]
}

/** The internal procedures with which a member does for clients what it does for its own callers. */
export interface ClientProcedures {
  define(table: string, wanted: Wanted): void
  publish(table: string, happening: Happening): void
  report(table: string, report: Report): void
  lock(
    id: number,
    client: number,
    table: string,
    keys: readonly string[],
    leftMs: number,
  ): Attempt<ReadonlyMap<string, Entry>>
  commit(id: number, decision: Decision | null): Attempt<void> | undefined
}

interface Session {
  /** Null for a transaction that was given up. */
  decide: ((decision: Decision | null) => void) | undefined
  ended: Promise<Attempt<void>> | undefined
}

export function offerToClients(core: Core): void {
  const { procedures, tables, conditions, runtime } = core
  const sessions = new Map<number, Session>()
  const forgetter = (id: number) => () => sessions.delete(id)

  procedures.internal<ClientProcedures>().offer({
    define: (table, wanted) => core.membership.define(table, wanted),
    publish: (table, happening) => {
      const { feed } = tables.named(table)
      if (feed.ended) throw closedError()
      feed.publish(happening, runtime.now())
    },
    report: (table, report) => {
      for (const count of REPORTED) tables.named(table)[count] += report[count]
    },

    // This member holds the locks, since a handoff waits only for members' transactions.
    lock: (id, client, table, keys, leftMs) => {
      if (!tables.named(table).state.backend)
        return {
          failure: new CoveyError('UNAVAILABLE', `${core.self.name} does not know ${table} yet`).toJSON(),
        }
      const access = new Access(tables.named(table), {}, '', true)
      const deadlineMs = runtime.now() + leftMs
      const session: Session = { decide: undefined, ended: undefined }
      sessions.set(id, session)
      runtime.after(leftMs + KEPT_MS, forgetter(id))
      return new Promise((answer) => {
        let decision: Decision | null | undefined
        session.decide = (given) => {
          decision = given
          core.poke()
        }
        const decide = async (entries: ReadonlyMap<string, Entry>): Promise<Outcome> => {
          answer({ result: entries })
          await conditions.until(() => decision !== undefined || !core.data.guests.has(client), deadlineMs)
          if (!decision) throw lostLock()
          const { writes, changes } = decision
          return { writes: () => writes, changes }
        }
        session.ended = attempt(
          access.table.state.composite(() => lockHere(access, keys, deadlineMs, decide)),
        )
        session.ended.then((ended) => {
          // Only the outcome is kept, and none of the values.
          session.decide = undefined
          // A transaction that succeeded has answered in `decide`.
          if ('failure' in ended) answer(ended)
        })
      })
    },
    commit: (id, decision) => {
      const session = sessions.get(id)
      if (!session) return { failure: lostLock().toJSON() }
      session.decide?.(decision)
      return session.ended
    },
  })
}

function attempt<Result>(work: Promise<Result>): Promise<Attempt<Result>> {
  return work.then(
    (result) => ({ result }),
    (thrown) => ({ failure: toCoveyError(thrown).toJSON() }),
  )
}
