// One key of a cache that runs one operation at a time. It knows nothing of members, versions or replicas.

export type Tells = 'nothing' | 'whether' | 'previous'

/** What an operation does to a key. A lifetime that is left out never ends. */
export type Effect = Change & { acrossKeys?: true }

type Change =
  | { type: 'read' }
  | {
      type: 'write'
      text: string
      tells: Tells
      only?: 'absent' | 'present' | undefined
      /** The expiry and tags of the value that it replaces. */
      keeps?: boolean
      ttlMs?: number | undefined
      tagged?: boolean | undefined
    }
  /** With `ifFound`, it leaves no trace where it finds nothing, which matters only in a split. */
  | { type: 'remove'; tells: Tells; ifFound?: boolean; sparesLoads?: boolean }
  | {
      type: 'retime'
      ttlMs: number | 'same' | undefined
      tells: Tells
      only?: 'lasting' | 'expiring' | undefined
    }
  | { type: 'touch' }
  | { type: 'increment' }
  /** With `at`, it overwrites that character instead, after zeros if the text is shorter, and tells nothing. */
  | { type: 'append'; at?: number }
  | { type: 'invalidate' }
  | { type: 'prune' }
  | { type: 'purge' }
  | { type: 'load'; text: string; tagged: boolean; loaderStartMs: number }
  | { type: 'bagAdd' | 'bagRemove'; item: string }

/** A time or a span that is known only to lie between two. */
export type Range = readonly [least: number, most: number]

export interface Value {
  readonly text: string
  /** Missing where it is not known. */
  readonly tagged: boolean | undefined
  readonly expiresAt: Range
  readonly lifetime: Range
}

export interface State {
  readonly value: Value | undefined
  /** When the latest write or removal began, and the latest invalidation. A load from before must not be stored. */
  readonly writtenAtMs: number
  readonly invalidatedAtMs: number
}

export interface Call {
  readonly effect: Effect
  readonly startMs: number
  readonly endMs: number
}

export type Outcome = readonly [result: unknown, state: State]

const NEVER = Number.POSITIVE_INFINITY
const UNKNOWN: Range = [Number.NEGATIVE_INFINITY, NEVER]
/** Written values lie this far apart, so that increments never turn one into another. */
export const VALUE_STEP = 10_000
export const APPENDED = 'x'
/** The result of a command across keys that left this key alone, since another caller got to it in a handoff. */
export const LOCK_LOST = 'lock lost'

export function stateWith(text: string | undefined): State {
  return {
    value: text === undefined ? undefined : valueOfUnknownOrigin(text),
    writtenAtMs: 0,
    invalidatedAtMs: 0,
  }
}

function valueOfUnknownOrigin(text: string): Value {
  return { text, tagged: undefined, expiresAt: UNKNOWN, lifetime: UNKNOWN }
}

/** Every way in which the call may end. `found` is the state's value, unless that has expired or was evicted. */
export function outcomesOf(call: Call, state: State, found: Value | undefined): Outcome[] {
  const outcomes = usualOutcomesOf(call, state, found)
  return call.effect.acrossKeys ? [...outcomes, [LOCK_LOST, state]] : outcomes
}

function usualOutcomesOf(call: Call, state: State, found: Value | undefined): Outcome[] {
  const { effect, startMs } = call
  const holding = (value: Value | undefined): State => ({ ...state, value })
  const written = (value: Value | undefined): State => ({
    ...holding(value),
    writtenAtMs: Math.max(state.writtenAtMs, startMs),
  })
  const told = (tells: Tells, whether: boolean) =>
    tells === 'whether' ? whether : tells === 'previous' ? found?.text : undefined
  const amended = (text: string) => ({ ...(found ?? fresh(call, text)), text })

  switch (effect.type) {
    case 'read':
      return [[found?.text, state]]
    case 'write': {
      if (effect.only === (found ? 'absent' : 'present')) return [[told(effect.tells, false), state]]
      const { text, keeps, ttlMs, tagged } = effect
      return [
        [
          told(effect.tells, true),
          written(keeps && found ? amended(text) : fresh(call, text, ttlMs, tagged)),
        ],
      ]
    }
    case 'remove':
      return [
        [told(effect.tells, found !== undefined), found || !effect.sparesLoads ? written(undefined) : state],
      ]
    case 'retime': {
      const unchanged: Outcome = [told(effect.tells, false), state]
      if (!found) return [unchanged]
      const [mayExpire, mayLast] = [found.expiresAt[0] < NEVER, found.expiresAt[1] === NEVER]
      const [holds, fails] = effect.only === 'lasting' ? [mayLast, mayExpire] : [mayExpire, mayLast]
      const times = timesOf(call, effect.ttlMs === 'same' ? found.lifetime : spanOf(effect.ttlMs))
      const changed: Outcome = [told(effect.tells, true), holding({ ...found, ...times })]
      return effect.only ? [...(holds ? [changed] : []), ...(fails ? [unchanged] : [])] : [changed]
    }
    case 'touch':
      return [[found !== undefined, state]]
    case 'increment': {
      if (found?.text.endsWith(APPENDED)) return [['NOT_A_NUMBER', state]]
      const text = String(Number(found?.text ?? 0) + 1)
      return [[text, written(amended(text))]]
    }
    case 'append': {
      const before = found?.text ?? ''
      const { at = before.length } = effect
      const text = before.slice(0, at).padEnd(at, '\0') + APPENDED + before.slice(at + 1)
      return [[effect.at === undefined ? text : undefined, written(amended(text))]]
    }
    case 'invalidate': {
      const after = { ...state, invalidatedAtMs: Math.max(state.invalidatedAtMs, startMs) }
      const tagged = state.value?.tagged
      const values = tagged === undefined ? [state.value, undefined] : [tagged ? undefined : state.value]
      return values.map((value) => [undefined, { ...after, value }])
    }
    case 'purge':
      return [[undefined, state]]
    case 'prune':
      return [
        [undefined, state],
        [undefined, holding(undefined)],
      ]
    case 'load': {
      if (found || isOutdated(effect, state)) return []
      return [[undefined, holding(fresh(call, effect.text, undefined, effect.tagged))]]
    }
    case 'bagAdd':
    case 'bagRemove': {
      const items = found?.text.split(',') ?? []
      const adds = effect.type === 'bagAdd'
      if (items.includes(effect.item) === adds) return [[false, state]]
      const left = adds ? [...items, effect.item].sort() : items.filter((item) => item !== effect.item)
      return [[true, holding(left.length > 0 ? amended(left.join()) : undefined)]]
    }
  }
}

/** A load stays outdated, since the times in a state only rise. */
export function isOutdated(
  { tagged, loaderStartMs }: Extract<Effect, { type: 'load' }>,
  state: State,
): boolean {
  return Math.max(state.writtenAtMs, tagged ? state.invalidatedAtMs : 0) > loaderStartMs
}

/** Whether a call that gave this result changed nothing. */
export function wasInVain(effect: Effect, result: unknown): boolean {
  if (effect.acrossKeys) return result !== true
  const found = result !== undefined && result !== false
  switch (effect.type) {
    case 'write':
      if (effect.tells === 'whether') return !found
      return effect.only === (found ? 'absent' : 'present')
    case 'increment':
      return result === 'NOT_A_NUMBER'
    case 'retime':
    case 'bagAdd':
    case 'bagRemove':
      return !found
    default:
      return effect.type === 'touch' || effect.type === 'purge'
  }
}

function fresh(call: Call, text: string, ttlMs?: number, tagged = false): Value {
  return { text, tagged, ...timesOf(call, spanOf(ttlMs)) }
}

function spanOf(ttlMs = NEVER): Range {
  return [ttlMs, ttlMs]
}

/** A lifetime counts from some moment of the call, and may be recorded at another. */
function timesOf({ startMs, endMs }: Call, [least, most]: Range): Pick<Value, 'expiresAt' | 'lifetime'> {
  const tookMs = endMs - startMs
  return { expiresAt: [startMs + least, endMs + most], lifetime: [least - tookMs, most + tookMs] }
}
