import type { Table } from '@covey/node'
import { withMethods } from '../checks.ts'
import { answer, type Callback } from '../plug-ins/callbacks.ts'
import type { SessionStoreOptions } from '../plug-ins/session-options.ts'
import { type Cookie, type Session, Sessions } from '../plug-ins/sessions.ts'

/** Times that went by way of a clock waver by this much, as `originalMaxAge` does at each touch. */
const SLACK_MS = 100

type BaseStore = new () => { createSession(request: { sessionID: string }, data: Session): Session }

/** A store for express-session. It takes that module, whose `Store` it must extend, so that Covey never loads it. */
export function sessionStore<Store>(
  session: { Store: abstract new () => Store },
  table: Table,
  options?: SessionStoreOptions,
): Store {
  const Base = withMethods<{ Store: unknown }>(session, 'the first argument', 'express-session', ['Store'])
    .Store as BaseStore
  const sessions = new Sessions(table, options)
  /** The sessions that the table has had, as opposed to new ones, and their cookies at that time. */
  const stored = new WeakMap<Session, { id: string; cookie: Cookie }>()

  function noteStored(id: string, data: Session): void {
    stored.set(data, { id, cookie: plainCookie(data) })
  }

  function storedCookie(id: string, data: Session): Cookie | undefined {
    const known = stored.get(data)
    return known?.id === id ? known.cookie : undefined
  }

  async function save(id: string, data: Session): Promise<void> {
    const before = storedCookie(id, data)
    if (before) {
      // An expiry that this request has not changed may be older than the entry's, which others renew.
      if (!before.expires || before.expires !== plainCookie(data).expires) await sessions.renew(id, data)
      await sessions.update(id, data)
    } else await sessions.create(id, data)
    // Only a request's session has an `id`. Other objects come from an app that writes to the store itself.
    if (before || (data as { id?: unknown }).id === id) noteStored(id, data)
  }

  async function touch(id: string, data: Session): Promise<void> {
    const before = storedCookie(id, data)
    await sessions.renew(id, data)
    // express-session saves no session whose cookie alone has changed, as by a longer `maxAge` for "remember me".
    if (before && !sameSettings(before, plainCookie(data))) await sessions.updateCookie(id, data)
  }

  class CoveySessionStore extends Base {
    override createSession(request: { sessionID: string }, data: Session): Session {
      const created = super.createSession(request, data)
      noteStored(request.sessionID, created)
      return created
    }

    get(id: string, callback: Callback<Session | null>): void {
      answer(callback, async () =>
        withExpiry(...(await Promise.all([sessions.get(id), sessions.leftMs(id)]))),
      )
    }

    set(id: string, data: Session, callback?: Callback<void>): void {
      answer(callback, () => save(id, data))
    }

    touch(id: string, data: Session, callback?: Callback<void>): void {
      answer(callback, () => touch(id, data))
    }

    destroy(id: string, callback?: Callback<void>): void {
      answer(callback, () => sessions.destroy(id))
    }

    all(callback: Callback<object[]>): void {
      answer(callback, async () => {
        const all: object[] = []
        for await (const [id, data] of sessions.entries()) {
          const live = data.cookie?.expires ? withExpiry(data, await sessions.leftMs(id)) : data
          if (live) all.push({ ...live, id })
        }
        return all
      })
    }

    length(callback: Callback<number>): void {
      answer(callback, () => sessions.count())
    }

    clear(callback?: Callback<void>): void {
      answer(callback, () => sessions.clear())
    }
  }
  return new CoveySessionStore() as Store
}

/** A touch renews the entry and leaves its value, so only the entry knows an expiry that has been put off. */
function withExpiry(data: Session | null, leftMs: number | null | undefined): Session | null {
  if (leftMs === undefined) return null
  if (leftMs === null || !data?.cookie?.expires) return data
  const endMs = Date.now() + leftMs
  if (endMs - new Date(data.cookie.expires).getTime() > SLACK_MS)
    data.cookie.expires = new Date(endMs).toISOString()
  return data
}

function plainCookie({ cookie }: Session): Cookie {
  return JSON.parse(JSON.stringify(cookie ?? {}))
}

/** In all but the time of expiry. */
function sameSettings(a: Cookie, b: Cookie): boolean {
  const rest = (cookie: Cookie) => JSON.stringify({ ...cookie, expires: !cookie.expires, originalMaxAge: 0 })
  return rest(a) === rest(b) && Math.abs((a.originalMaxAge ?? 0) - (b.originalMaxAge ?? 0)) <= SLACK_MS
}
