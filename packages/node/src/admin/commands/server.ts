import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { decodeValue } from '../../base/codec/value.ts'
import type { Command } from '../../base/generated/covey/v1/peer.ts'
import { Registry } from '../../replication/rpc/registry.ts'
import { type Channel, type ChannelHandler, MAX_FRAME_BYTES } from '../../transport/channels/network.ts'
import { type AdminCommands, type AdminTarget, adminCommands } from './commands.ts'
import { encodeResult } from './encoding.ts'
import { EntryPages } from './entry-pages.ts'
import { EventQueue } from './event-queue.ts'
import { KeyPages } from './key-pages.ts'
import { MessageQueue } from './message-queue.ts'

export type { AdminTarget }

export const MAX_COMMANDS_IN_FLIGHT = 32
const NO_VALUE = new Uint8Array(0)

/** Answers one admin client, after its handshake. */
export function serveAdmin(channel: Channel, node: AdminTarget): ChannelHandler {
  const streams = {
    keys: new KeyPages(),
    entries: new EntryPages(),
    events: new EventQueue(),
    messages: new MessageQueue(),
  }
  const closeStreams = () => {
    for (const stream of Object.values(streams)) stream.close()
  }
  const commands = new Registry(node.name, (name) => `command ${JSON.stringify(name.slice(0, 64))}`)
  commands.add<AdminCommands>(adminCommands(node, streams))
  let inFlight = 0

  async function execute({ name, args }: Command): Promise<Uint8Array> {
    const command = commands.get(name)
    if (inFlight >= MAX_COMMANDS_IN_FLIGHT) {
      throw new CoveyError(
        'OVERLOADED',
        `${MAX_COMMANDS_IN_FLIGHT} commands are in flight on this connection`,
      )
    }
    const list = decodeValue(args)
    if (!Array.isArray(list)) throw new CoveyError('INVALID_VALUE', "a command's arguments must be an array")
    inFlight++
    try {
      return encodeResult(await command(...list))
    } finally {
      inFlight--
    }
  }

  return {
    onFrame({ command }) {
      // A client that never reads is disconnected, since even error replies would queue without limit.
      if (command === undefined || channel.queuedBytes > MAX_FRAME_BYTES) {
        closeStreams()
        channel.close()
        return
      }
      const { id } = command
      execute(command).then(
        (value) => channel.send({ result: { id, value } }),
        (error) => channel.send({ result: { id, value: NO_VALUE, failure: toCoveyError(error).toJSON() } }),
      )
    },
    onClose: closeStreams,
  }
}
