import type { Stored } from '@covey/storage'
import type { Eventually } from '../../base/runtime/sink.ts'

/** What the processes that are connected to a member subscribe to. */
export interface Census {
  /** The names that have a subscription of their own, which a pattern is not. */
  names(): string[]
  /** For each name, how many subscriptions it has. */
  counts(names: readonly string[]): number[]
  /** How many different patterns are subscribed to. */
  patternCount(): number
}

/** A member's broker, or a client's relay to one. */
export interface Publisher {
  /** Gives the number of subscriptions that the message was queued for. */
  publish(topic: string, value: Stored): Eventually<number>
  readonly census: {
    [Name in keyof Census]: (...args: Parameters<Census[Name]>) => Eventually<ReturnType<Census[Name]>>
  }
}
