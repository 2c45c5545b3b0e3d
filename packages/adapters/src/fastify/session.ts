import type { Table } from '@covey/node'
import { answer } from '../plug-ins/callbacks.ts'
import { digest, keyText } from '../plug-ins/keys.ts'
import type { SessionStoreOptions } from '../plug-ins/session-options.ts'
import { Sessions } from '../plug-ins/sessions.ts'
import { RecentIds } from './recent-ids.ts'

/** What @fastify/session asks of a store. */
export interface SessionStore {
  // biome-ignore lint/suspicious/noExplicitAny: each app declares the fields of its own sessions
  get(id: string, callback: (error: Error | null, session?: any) => void): void
  set(id: string, session: object, callback: (error: Error | null) => void): void
  destroy(id: string, callback: (error: Error | null) => void): void
}

/** A store for @fastify/session. */
export function sessionStore(table: Table, options?: SessionStoreOptions): SessionStore {
  const sessions = new Sessions(table, options)
  /** The ids of the sessions that began in a request, and that it has saved. */
  const created = new WeakMap<object, string>()
  /** A `reload` that finds nothing makes an empty session with the old id, and only the id tells it from a new one. */
  const existed = new RecentIds()

  return {
    get(id, callback) {
      answer(callback, async () => {
        const session = await sessions.get(id)
        if (session) existed.add(id)
        return session && { ...session, [loadedMark(id)]: undefined }
      })
    },
    set(id, session, callback) {
      answer(callback, async () => {
        // Only a request's session has a `sessionId`. Other objects come from an app that writes to the store itself.
        const isOfRequest = 'sessionId' in session
        if (loadedMark(id) in session || created.get(session) === id || (isOfRequest && existed.has(id))) {
          await sessions.renew(id, session)
          await sessions.update(id, session)
        } else {
          await sessions.create(id, session)
          existed.add(id)
          if (isOfRequest) created.set(session, id)
        }
      })
    },
    destroy(id, callback) {
      answer(callback, () => sessions.destroy(id))
    },
  }
}

/**
 * The plug-in copies a loaded session's fields into an object of its own, so only a field can tell that object from
 * a new session. JSON leaves the field out, as it has no value. Its name fits one id, as `regenerate` may copy it.
 */
function loadedMark(id: string): string {
  return `covey:${digest(keyText(id)).slice(0, 8)}`
}
