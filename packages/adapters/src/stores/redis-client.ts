import { CoveyError, type ErrorCode } from '@covey/node'
import { check, messageOf } from '@covey/node/internal'
import { hasMethods } from '../checks.ts'

export type Command = readonly [name: string, ...args: (string | Buffer)[]]

/** Sends a command before it returns, so those of one turn share a round trip. Text comes back as Buffers. */
export type Send = (command: Command) => Promise<unknown>

interface Clients {
  callBuffer(...command: Command): Promise<unknown>
  sendCommand(command: Command, options: object): Promise<unknown>
}

/** node-redis names a reply's type by its first byte: `$` is a bulk string. */
const AS_BUFFERS = { typeMapping: { ['$'.charCodeAt(0)]: Buffer } }

const CODES: Readonly<Record<string, ErrorCode>> = {
  ERR: 'INVALID_OPTION',
  WRONGTYPE: 'INVALID_VALUE',
  NOAUTH: 'UNAUTHENTICATED',
  NOPERM: 'UNAUTHENTICATED',
  WRONGPASS: 'UNAUTHENTICATED',
  OOM: 'OVERLOADED',
}

export function senderFor(given: unknown): Send {
  const client = given as Clients
  let send: Send
  if (hasMethods(client, 'callBuffer')) send = (command) => client.callBuffer(...command)
  // The `sendCommand` of node-redis's clusters and sentinels takes other arguments, and they have no `select`.
  else if (hasMethods(client, 'sendCommand', 'withTypeMapping', 'select'))
    send = (command) => client.sendCommand(command, AS_BUFFERS)
  else
    throw check.invalidOption(
      'the client',
      "one of ioredis, or from node-redis's createClient (5 or later)",
      given,
    )

  return async (command) => {
    try {
      return await send(command)
    } catch (cause) {
      const message = messageOf(cause)
      const code = CODES[/^[A-Z]+(?= )/.exec(message)?.[0] ?? ''] ?? 'UNAVAILABLE'
      throw new CoveyError(code, `Redis ${command[0]} failed: ${message}`, { cause })
    }
  }
}
