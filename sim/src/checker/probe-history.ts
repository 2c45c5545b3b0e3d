import type { Caller, SimMember } from '../world/world.ts'

/** One change to the probe table, as its caller saw it. */
export interface ProbeWrite {
  readonly type: 'set' | 'delete' | 'clear'
  /** Missing for `clear`. */
  readonly key: string | undefined
  /** Each `set` has a value of its own. */
  readonly value: number | undefined
  readonly caller: Caller
  readonly startMs: number
  /** Infinity unless it was acknowledged, since it may apply until the cluster has settled. */
  endMs: number
  /** It was acknowledged, and was not a delete that found nothing. */
  changed: boolean
  error?: string
  /** As it was acknowledged: its caller's layout, and the holders of each key that it changed. */
  layout?: { lineage: number; id: number }
  readonly holders: Map<string, readonly SimMember[]>
}

export function seconds(ms: number): string {
  return (ms / 1000).toFixed(4)
}

export function describeWrite({ caller, type, key, value, error, startMs, endMs }: ProbeWrite): string {
  return `${caller.name} ${type} probe/${key ?? ''} ${value ?? ''} ${error ?? ''}[${seconds(startMs)}, ${seconds(endMs)}]`
}
