import type { ChangeEvent } from '../../data/values/change-event.ts'
import type { Batch, Poll } from './feed.ts'

/** Compat 0.1: its members answer with a bare list, send no batch twice, and mark none as the last. */
export type Answer = Batch | ChangeEvent[]

/** The internal procedures with which a watcher reads a member's feed. */
export interface WatchProcedures {
  watch(table: string, poll: Poll): Answer
  unwatch(table: string, id: number): void
}
