import { CLOCK_SLACK_MS, copiesOf, describeOp, type Episode, type Op, textOf } from './history.ts'
import {
  APPENDED,
  type Call,
  type Effect,
  isOutdated,
  outcomesOf,
  type State,
  stateWith,
  VALUE_STEP,
} from './model.ts'
import { type Candidate, searchOrder } from './search.ts'

type Modelled = Op & Call
type Step = Candidate<State, Modelled> & {
  /** What it leaves and what its caller was told do not depend on what it finds. */
  readonly blind?: boolean
}

/** From a member's death until the others have dropped it. */
const FAILOVER_MS = 7_000

/**
 * Looks for one order of a key's operations that respects real time, and in which the sequential model gives
 * what each caller was told. An episode with a split, or that killed every copy, promises none, so the search
 * starts again from what its audit read.
 */
export function checkOrder(ops: readonly Op[], episodes: readonly Episode[]): string | undefined {
  const modelled = ops
    .filter((op): op is Modelled => op.effect !== undefined)
    .map((op) => (op.kind === 'load' ? { ...op, endMs: op.storedByMs ?? op.episode.endMs } : op))
  const { table } = ops[0] as Op
  let initial = [stateWith(undefined)]
  let stretch: Modelled[] = []
  for (const episode of episodes) {
    const own = modelled.filter((op) => op.episode === episode)
    if (!episode.split && !episode.unreachable && episode.deaths < copiesOf(table)) {
      stretch.push(...own)
      continue
    }
    const violation = checkStretch(initial, stretch)
    if (violation) return violation
    const audited = own.filter(({ startMs, kind }) => kind === 'get' && startMs > episode.endMs)
    initial = [...new Set(audited.map(({ value }) => textOf(value)))].map(stateWith)
    stretch = []
  }
  return checkStretch(initial, stretch)
}

function checkStretch(initial: readonly State[], ops: readonly Modelled[]): string | undefined {
  const changes = ops.filter(({ effect }) => effect.type !== 'read')
  const candidates = ops.flatMap((op) =>
    op.effect.type === 'read' ? readOf(op, changes) : changeOf(op, changes),
  )
  const keyOf = keysFor(candidates)
  const likened = candidates.map((candidate) => ({ ...candidate, likeness: likenessOf(candidate, keyOf) }))
  const failure = initial.length > 0 ? searchOrder(initial, likened, { keyOf, sourceOf }) : undefined
  if (!failure) return undefined
  const { stuck, state, exhausted } = failure
  if (exhausted) return `the search for an order gave up at ${describeOp(stuck.subject)}`
  const rivals = changes.filter((op) => op !== stuck.subject && op.startMs <= stuck.endMs).slice(-8)
  const before = [...rivals.map(describeOp), `which left ${state.value?.text ?? 'nothing'}`].join('\n    ')
  return `promise 1: no order explains ${describeOp(stuck.subject)}, after\n    ${before}`
}

/** While a change is in flight, a read may see the key as it was before or as the change leaves it. */
function readOf(read: Modelled, changes: readonly Modelled[]): Step[] {
  const text = textOf(read.value)
  if (!read.acknowledged || (read.kind === 'peek' && text === undefined)) return []
  const inFlight = changes.filter((change) => overlaps(change, read))
  if (inFlight.some((change) => mayLeave(change, text))) return []
  const startMs = Math.min(read.startMs, ...inFlight.map((change) => change.startMs))
  const next = (state: State) => (viewsOf(read, state).some((found) => found?.text === text) ? [state] : [])
  return [
    {
      subject: read,
      startMs,
      endMs: read.endMs,
      optional: false,
      observes: true,
      needs: sourceOfText(text),
      next,
    },
  ]
}

function mayLeave({ effect }: Call, text: string | undefined): boolean {
  switch (effect.type) {
    case 'load':
      return text === undefined ? effect.tagged : effect.text === text
    case 'write':
      return text === undefined ? effect.tagged === true : isIncremented(text, Number(effect.text))
    case 'remove':
      return text === undefined || isIncremented(text, 0)
    case 'invalidate':
    case 'prune':
      return text === undefined
    case 'increment':
    case 'append':
    case 'bagAdd':
    case 'bagRemove':
      return text !== undefined || effect.type === 'bagRemove'
    default:
      return false
  }
}

/** Until its owner has put a plain write in order, a replica may show it with the increments that it raced. */
function isIncremented(text: string, base: number): boolean {
  return Number(text) >= base && Number(text) < base + VALUE_STEP
}

/** A change that was not acknowledged may have taken effect, with any result, or not at all. */
function changeOf(op: Modelled, changes: readonly Modelled[]): Step[] {
  const { acknowledged, startMs, endMs, effect, result } = op
  // An owner that dies takes with it the order in which it saw the writes in flight. What they leave must still
  // fit one order, but to tell whether the key was there is then a read, which may see either value.
  const glimpse =
    acknowledged && changes.some((other) => other !== op && overlaps(other, op) && spansFailover(other))
  const foundNothing = effect.type === 'remove' && effect.ifFound && !result
  if (glimpse && (op.inconclusive || foundNothing)) return []
  // Two racing deletes may both report that the key existed.
  const rivalled =
    isDeleteThatFound(op) &&
    changes.some((other) => other !== op && isDeleteThatFound(other) && overlaps(other, op))
  const told = acknowledged && !rivalled && !(glimpse && op.kind === 'delete')
  const next = (state: State) => {
    const outcomes = viewsOf(op, state).flatMap((found) => outcomesOf(op, state, found))
    return outcomes.filter(([given]) => !told || given === result).map(([, after]) => after)
  }
  const needs = told && typeof result === 'string' ? sourceOfText(result) : undefined
  return [
    {
      subject: op,
      startMs,
      endMs,
      optional: !acknowledged,
      observes: op.inconclusive === true,
      needs,
      gives: 'text' in effect ? sourceOfText(effect.text) : undefined,
      hasLapsed: effect.type === 'load' ? (state) => isOutdated(effect, state) : undefined,
      blind: overwrites(effect) && (!told || effect.tells === 'nothing'),
      next,
    },
  ]
}

function overwrites(effect: Effect): effect is Extract<Effect, { type: 'write' | 'remove' }> {
  return effect.type === 'write'
    ? !effect.only && !effect.keeps
    : effect.type === 'remove' && !effect.sparesLoads
}

/** Blind changes that do the same to one state do so to all. */
function likenessOf(
  { blind, optional, observes, next }: Step,
  keyOf: (state: State) => string,
): string | undefined {
  return blind ? `${optional} ${observes} ${next(stateWith(undefined)).map(keyOf)}` : undefined
}

function isDeleteThatFound({ kind, result }: Op): boolean {
  return kind === 'delete' && result === true
}

function overlaps(a: Call, b: Call): boolean {
  return a.startMs <= b.endMs && a.endMs >= b.startMs
}

function spansFailover({ episode, startMs, endMs }: Op): boolean {
  return episode.crashesMs?.some((atMs) => endMs >= atMs && startMs <= atMs + FAILOVER_MS) ?? false
}

/** What the operation may find: the value until it has surely expired, and nothing once it may have gone. */
function viewsOf({ startMs, endMs, table }: Op, { value }: State): State['value'][] {
  if (!value || value.expiresAt[1] + CLOCK_SLACK_MS < startMs) return [undefined]
  const mayBeGone = table.maxEntries !== undefined || value.expiresAt[0] - CLOCK_SLACK_MS <= endMs
  return mayBeGone ? [value, undefined] : [value]
}

/** Values that nobody saw are all one, and so are the times of changes that outdate the same loads. */
function keysFor(steps: readonly Step[]): (state: State) => string {
  const seen = new Set(steps.map(({ needs }) => needs))
  const loadsMs = steps.flatMap(({ subject: { effect } }) =>
    effect.type === 'load' ? effect.loaderStartMs : [],
  )
  const loadsBefore = (atMs: number) => loadsMs.filter((loadMs) => loadMs < atMs).length
  return ({ value, writtenAtMs, invalidatedAtMs }) => {
    const outdated = `${loadsBefore(writtenAtMs)} ${loadsBefore(invalidatedAtMs)}`
    if (!value) return outdated
    const { text, tagged, expiresAt, lifetime } = value
    const source = sourceOfText(text)
    const shown = source === undefined || seen.has(source) ? text : `unseen ${text.endsWith(APPENDED)}`
    return `${outdated} ${shown} ${tagged} ${expiresAt} ${lifetime}`
  }
}

function sourceOf({ value }: State): number | undefined {
  return sourceOfText(value?.text)
}

/** The write that a value was made from, if any. */
function sourceOfText(text: string | undefined): number | undefined {
  return Math.floor(Number.parseInt(text ?? '', 10) / VALUE_STEP) || undefined
}
