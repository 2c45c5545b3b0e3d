import type { Http2Session } from 'node:http2'
import { GRPC_OPTIONS } from './limits.ts'

/** Pings on the schedule that grpc-js follows, and hangs up on a connection that does not answer. */
export function keepAlive(session: Http2Session, hangUp: () => void): void {
  let timer: NodeJS.Timeout | undefined
  const after = (delayMs: number, act: () => void) => {
    clearTimeout(timer)
    if (!session.destroyed) timer = setTimeout(act, delayMs).unref()
  }
  const pingLater = () =>
    after(GRPC_OPTIONS['grpc.keepalive_time_ms'], () => {
      if (session.destroyed) return
      after(GRPC_OPTIONS['grpc.keepalive_timeout_ms'], hangUp)
      session.ping((error) => (error ? hangUp() : pingLater()))
    })
  session.once('close', () => clearTimeout(timer))
  pingLater()
}
