import type { Http2Session } from 'node:http2'
import { timers } from '../../base/runtime/system-timers.ts'
import { PING_EVERY_MS, PING_TIMEOUT_MS } from './limits.ts'

/** Hangs up on a connection that answers no ping. The pings of grpc-js would follow a host's fake timers. */
export function keepAlive(session: Http2Session, hangUp: () => void): void {
  let timer: NodeJS.Timeout | undefined
  const after = (delayMs: number, act: () => void) => {
    timers.clearTimeout(timer)
    if (!session.destroyed) timer = timers.setTimeout(act, delayMs).unref()
  }
  const pingLater = () =>
    after(PING_EVERY_MS, () => {
      if (session.destroyed) return
      after(PING_TIMEOUT_MS, hangUp)
      session.ping((error) => (error ? hangUp() : pingLater()))
    })
  session.once('close', () => timers.clearTimeout(timer))
  pingLater()
}
