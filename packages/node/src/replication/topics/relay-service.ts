import type { InternalProcedures } from '../rpc/procedures.ts'
import type { Broker } from './broker.ts'
import { readMessages } from './messages.ts'
import { RecentMap } from './recent-map.ts'

/** A client asks again only for its latest batch, and within its timeout. */
const MAX_CLIENTS = 4_096

/** The internal procedures with which a client uses a member's broker. */
export interface RelayProcedures {
  /** Gives the receivers of each run, or null if the member is departing and has not taken the batch. */
  relayMessages(client: number, serial: number, messages: Uint8Array): number[] | null
  flushMessages(): undefined
  topicNames(): string[]
  topicCounts(names: readonly string[]): number[]
  topicPatternCount(): number
}

export function offerRelay(procedures: InternalProcedures<RelayProcedures>, broker: Broker): void {
  const latest = new RecentMap<number, { serial: number; receivers: number[] }>(MAX_CLIENTS)
  procedures.offer({
    relayMessages: (client, serial, messages) => {
      const known = latest.get(client)
      // An earlier batch is one that its client has given up, and it would now be out of order.
      if (known && serial <= known.serial) return known.receivers
      if (broker.ended) return null
      const receivers: number[] = []
      readMessages(messages, (topic, origin) => {
        const run = receivers.push(0) - 1
        return (value) => {
          receivers[run] = broker.add(origin, topic, value)
        }
      })
      latest.set(client, { serial, receivers })
      return receivers
    },
    flushMessages: () => broker.flush().then(() => undefined),
    topicNames: broker.census.names,
    topicCounts: broker.census.counts,
    topicPatternCount: broker.census.patternCount,
  })
}
