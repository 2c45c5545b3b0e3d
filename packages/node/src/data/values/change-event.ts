import type { Stored } from '@covey/storage'
import { labelled, NO_SCHEMA } from '../../base/codec/schema.ts'

/** A change that a caller on this member made. Keys are stored keys, and a `clear` has its space as its key. */
export interface ChangeEvent {
  readonly type: 'set' | 'delete' | 'expire' | 'clear' | 'invalidate' | 'gap'
  readonly key?: string
  readonly value?: Stored | undefined
  readonly tags?: readonly string[]
}

export function changeOf(key: string, value: Stored | undefined): ChangeEvent {
  return { type: value === undefined ? 'delete' : 'set', key, value }
}

export function labelledEvent(event: ChangeEvent, schema: string): ChangeEvent {
  if (schema === NO_SCHEMA || event.value === undefined) return event
  return { ...event, value: labelled(event.value, schema) }
}

export const GAP: ChangeEvent = { type: 'gap' }
