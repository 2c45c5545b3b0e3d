import type { Entry } from '@covey/storage'
import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import { NO_SCHEMA } from '../base/codec/schema.ts'
import { closedError } from '../base/runtime/conditions.ts'
import type { ClusterContext } from '../cluster/layout/context.ts'
import type { Membership } from '../cluster/membership/membership.ts'
import type { Procedures } from '../replication/rpc/procedures.ts'
import type { ClientSessions } from '../replication/serving/client-sessions.ts'
import { lockHere } from '../table/actions/transaction.ts'
import type { Tables } from '../table/handles/tables.ts'
import { Access } from '../table/state/access.ts'
import type { Attempt, ClientProcedures, Decision } from '../table/state/client-procedures.ts'
import { REPORTED } from '../table/state/client-procedures.ts'
import type { Outcome } from '../table/state/transaction-outcome.ts'
import { lostLock } from '../table/state/transaction-outcome.ts'
import type { TagPlane } from './tag-plane.ts'

/** How long a transaction is kept past its deadline, for a `commit` call that is still on its way. */
const KEPT_MS = 5_000

interface Session {
  /** Takes the client's decision, which is null if it gave the transaction up. */
  decide: ((decision: Decision | null) => void) | undefined
  ended: Promise<Attempt<void>> | undefined
}

interface Provider extends Pick<ClusterContext, 'self' | 'runtime' | 'conditions' | 'requestReview'> {
  readonly procedures: Procedures
  readonly tables: Tables
  readonly membership: Pick<Membership, 'define'>
  readonly data: { readonly clientSessions: ClientSessions; readonly tags: TagPlane }
}

/** Offers the `ClientProcedures`. */
export function offerToClients(member: Provider): void {
  const { procedures, tables, conditions, runtime } = member
  const sessions = new Map<number, Session>()
  const forgetter = (id: number) => () => sessions.delete(id)
  const unknownTable = (table: string) => ({
    failure: new CoveyError('UNAVAILABLE', `${member.self.name} does not know ${table} yet`).toJSON(),
  })

  procedures.internal<ClientProcedures>().offer({
    define: (table, wanted) => member.membership.define(table, wanted),
    publish: (table, event) => {
      const { feed } = tables.named(table)
      if (feed.ended) throw closedError()
      feed.publish(event, runtime.now())
    },
    report: (table, report) => {
      for (const count of REPORTED) tables.named(table)[count] += report[count] ?? 0
    },
    invalidateTags: (id, table, tags) => {
      const { state } = tables.named(table)
      if (!state.backend) return unknownTable(table)
      const start = () => member.data.tags.invalidator.invalidate(table, tags, id)
      return attempt((async () => state.enter(0, start, true))())
    },

    // This member holds the locks, since a handoff waits only for members' transactions.
    lock: (id, client, table, keys, leftMs, schema = NO_SCHEMA) => {
      if (!tables.named(table).state.backend) return unknownTable(table)
      const access = new Access(tables.named(table), {}, '', true).with({ schema })
      const deadlineMs = runtime.now() + leftMs
      const session: Session = { decide: undefined, ended: undefined }
      sessions.set(id, session)
      runtime.after(leftMs + KEPT_MS, forgetter(id))
      return new Promise((answer) => {
        let decision: Decision | null | undefined
        session.decide = (given) => {
          decision = given
          member.requestReview()
        }
        const decide = async (entries: ReadonlyMap<string, Entry>): Promise<Outcome> => {
          answer({ result: entries })
          await conditions.until(
            () => decision !== undefined || !member.data.clientSessions.has(client),
            deadlineMs,
          )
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
