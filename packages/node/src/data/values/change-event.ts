import type { Stored } from '@covey/storage'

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

export const GAP: ChangeEvent = { type: 'gap' }
