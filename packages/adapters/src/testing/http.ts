import { randomUUID } from 'node:crypto'
import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { CoveyError } from '@covey/node'
import { withMethods } from '../checks.ts'
import { type Sandbox, sharedSandboxes } from '../sandbox-scope.ts'

const HEADER = 'x-covey-sandbox'

/** Headers that take a request to a `sandboxServer` into the sandbox of the running test. */
export function sandboxHeaders(): Record<string, string> {
  const { current, byId } = sharedSandboxes()
  const sandbox = current.getStore()
  if (!sandbox)
    throw new CoveyError('INVALID_OPTION', 'sandboxHeaders must be called in a test that has a sandbox')
  const ticket = sandbox.standIn(byId, () => {
    const id = randomUUID()
    byId.set(id, sandbox)
    return { id, close: async () => void byId.delete(id) }
  })
  return { [HEADER]: ticket.id }
}

/** For an HTTP server in this process that tests share: runs each request in the sandbox that its headers name. */
export function sandboxServer<Server extends { listen(...args: never[]): unknown }>(server: Server): Server {
  const emitter = withMethods<unknown>(server, 'the server', 'an HTTP server', [
    'emit',
    'address',
  ]) as EventEmitter
  const emit = emitter.emit.bind(emitter)
  const { current, byId } = sharedSandboxes()
  emitter.emit = (event, ...args) => {
    const request: Partial<IncomingMessage> | undefined = args[0]
    const sandbox = byId.get(String(request?.headers?.[HEADER]))
    if (!sandbox) return emit(event, ...args)
    // The events of a body come from the socket, which requests of several tests may share.
    for (const stream of args)
      if (typeof stream?.emit === 'function' && event === 'request') bind(stream, sandbox)
    return current.run(sandbox, () => emit(event, ...args))
  }
  return server
}

function bind(stream: EventEmitter, sandbox: Sandbox): void {
  const emit = stream.emit.bind(stream)
  stream.emit = (event, ...args) => sharedSandboxes().current.run(sandbox, () => emit(event, ...args))
}
