import { callbackify } from 'node:util'
import { key as compoundKey, type Duration, type Table } from '@covey/node'
import { check } from '@covey/node/internal'
import { ignore, withMethods } from '../checks.ts'
import { clearPrefix } from './prefix.ts'

const DAY_MS = 86_400_000

export interface SessionStoreOptions {
  /** Apps that share a table need different names, or they share their sessions. Default: `session`. */
  name?: string | undefined
  /** The lifetime of a session whose cookie has none. Default: `1d`. */
  ttl?: Duration | null | undefined
}

interface Session {
  cookie?: { expires?: Date | string | null }
}

type Callback = (error: unknown, result?: unknown) => void
type BaseStore = new () => { createSession(request: { sessionID: string }, data: Session): Session }

const parse = check.optionsParser('sessionStore', {
  name: check.withDefault(check.text, 'session'),
  ttl: check.withDefault(check.parseTtl, DAY_MS),
})

/** A store for express-session. It takes that module, whose `Store` it must extend, so that Covey never loads it. */
export function sessionStore<Store>(
  session: { Store: abstract new () => Store },
  table: Table,
  options?: SessionStoreOptions,
): Store {
  const Base = withMethods<{ Store: unknown }>(session, 'the first argument', 'express-session', ['Store'])
    .Store as BaseStore
  withMethods(table, 'the table', 'a Covey table', ['delete', 'update', 'expire'])
  const settings = parse(options)
  const prefix = compoundKey(settings.name)
  /** The ids of sessions that came from the table, as opposed to new ones. */
  const loaded = new WeakMap<Session, string>()

  function lifetimeMs({ cookie }: Session): number | null {
    return cookie?.expires ? new Date(cookie.expires).getTime() - Date.now() : settings.ttl
  }

  async function retime(id: string, data: Session): Promise<void> {
    const ttl = lifetimeMs(data)
    await (ttl === null ? table.persist(prefix + id) : table.expire(prefix + id, ttl))
  }

  async function save(id: string, data: Session): Promise<void> {
    const ttl = lifetimeMs(data)
    // JSON, since apps put objects with `toJSON` in sessions, as express-session does with the cookie.
    const json = JSON.stringify(data)
    // A request that began before a logout and ends after it must not undo it, so it only updates.
    if (loaded.get(data) === id) {
      if (await table.update(prefix + id, json)) await retime(id, data)
    } else if (ttl === null || ttl > 0) await table.set(prefix + id, json, { ttl })
    else await table.delete(prefix + id)
  }

  class CoveySessionStore extends Base {
    override createSession(request: { sessionID: string }, data: Session): Session {
      const created = super.createSession(request, data)
      loaded.set(created, request.sessionID)
      return created
    }

    get(id: string, callback: Callback): void {
      answer(callback, async () =>
        JSON.parse(((await table.get(prefix + id)) as string | undefined) ?? 'null'),
      )
    }

    set(id: string, data: Session, callback?: Callback): void {
      answer(callback, () => save(id, data))
    }

    touch(id: string, data: Session, callback?: Callback): void {
      answer(callback, () => retime(id, data))
    }

    destroy(id: string, callback?: Callback): void {
      answer(callback, async () => {
        await table.delete(prefix + id)
      })
    }

    all(callback: Callback): void {
      answer(callback, async () => {
        const sessions: unknown[] = []
        for await (const [key, json] of table.entries({ prefix }))
          sessions.push({ ...JSON.parse(json as string), id: key.slice(prefix.length) })
        return sessions
      })
    }

    length(callback: Callback): void {
      answer(callback, async () => {
        let count = 0
        for await (const _ of table.keys({ prefix })) count++
        return count
      })
    }

    clear(callback?: Callback): void {
      answer(callback, () => clearPrefix(table, prefix))
    }
  }
  return new CoveySessionStore() as Store
}

function answer(callback: Callback | undefined, work: () => Promise<unknown>): void {
  callbackify(work)(callback ?? ignore)
}
