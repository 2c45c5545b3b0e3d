const MAX_CONFIGURATIONS = 300_000
/** Few failed operations take effect, and trying every subset of them first would exhaust the search. */
const OPTIONAL_LIMITS = [1, 3, Number.POSITIVE_INFINITY]

export interface Candidate<State, Subject> {
  readonly subject: Subject
  readonly startMs: number
  readonly endMs: number
  /** It may also never have taken effect. */
  readonly optional: boolean
  /** It changes no state, wherever it stands. */
  readonly observes: boolean
  /** The source of the state that it is known to have seen. */
  readonly needs: number | undefined
  /** The source of the state that it makes. */
  readonly gives?: number | undefined
  /** Candidates of one likeness do the same to every state, and differ only in their times. */
  readonly likeness?: string | undefined
  /** It can run neither in this state nor in any that follows. */
  readonly hasLapsed?: ((state: State) => boolean) | undefined
  /** The states that it may leave, if it can run in this one. */
  next(state: State): State[]
}

export interface States<State> {
  /** The same for states that no candidate can tell apart. */
  keyOf(state: State): string
  /** Once a state of another source has followed, none of this source can come again. */
  sourceOf(state: State): number | undefined
}

export interface Failure<State, Subject> {
  /** The latest operation that no order got past, and a state in which one reached it. */
  readonly stuck: Candidate<State, Subject>
  readonly state: State
  readonly exhausted: boolean
}

export function searchOrder<State, Subject>(
  initial: readonly State[],
  candidates: readonly Candidate<State, Subject>[],
  states: States<State>,
): Failure<State, Subject> | undefined {
  const needed = new Set(candidates.map(({ needs }) => needs))
  // What somebody saw has taken effect, whatever its caller was told.
  const known = candidates.map((candidate) =>
    candidate.gives !== undefined && needed.has(candidate.gives)
      ? { ...candidate, optional: false }
      : candidate,
  )
  let failure: Failure<State, Subject> | undefined
  for (const limit of OPTIONAL_LIMITS) {
    failure = searchWithin(limit, initial, known, states)
    if (!failure) break
  }
  return failure
}

/*
 * Wing and Gong's search for a linearization, with Lowe's memory of the configurations that have failed. An
 * operation may come next if it began before every other that is left has ended.
 */
function searchWithin<State, Subject>(
  maxOptional: number,
  initial: readonly State[],
  candidates: readonly Candidate<State, Subject>[],
  { keyOf, sourceOf }: States<State>,
): Failure<State, Subject> | undefined {
  type Left = readonly Candidate<State, Subject>[]
  const ids = new Map(candidates.map((candidate, id) => [candidate, id]))
  /** With the most spare optional candidates that each has failed with. */
  const tried = new Map<string, number>()
  let furthest: Omit<Failure<State, Subject>, 'exhausted'> | undefined

  const search = (left: Left, state: State, spare: number): boolean => {
    const first = left[0]
    if (!first) return true
    const without = (done: Left[number]) => left.filter((candidate) => candidate !== done)
    const ready = left.filter(({ startMs }) => startMs <= first.endMs)
    // Taking an observation as soon as it fits rules no order out.
    const fitting = ready.find(({ observes, next }) => observes && next(state).length > 0)
    if (fitting) return search(without(fitting), state, spare)

    const configuration = `${ready.map((candidate) => ids.get(candidate))} ${keyOf(state)}`
    if ((tried.get(configuration) ?? -1) >= spare || tried.size >= MAX_CONFIGURATIONS) return false
    tried.set(configuration, spare)
    if (!furthest || first.endMs > furthest.stuck.endMs) furthest = { stuck: first, state }
    if (first.optional && search(left.slice(1), state, spare)) return true
    const source = sourceOf(state)
    const waiting = source === undefined ? [] : left.filter(({ needs }) => needs === source)
    const perishable = left.filter(({ hasLapsed, optional }) => hasLapsed && !optional)
    // A step that leaves another candidate no place would otherwise fail only when that one is due.
    const strands = (taken: Left[number], after: State) =>
      (sourceOf(after) !== source && waiting.some((other) => other !== taken)) ||
      perishable.some((other) => other !== taken && other.hasLapsed?.(after))
    return firstOfEachLikeness(ready).some((candidate) => {
      const spareAfter = spare - Number(candidate.optional)
      if (spareAfter < 0) return false
      return candidate
        .next(state)
        .some((after) => !strands(candidate, after) && search(without(candidate), after, spareAfter))
    })
  }

  const byEnd = candidates.toSorted((a, b) => a.endMs - b.endMs)
  if (initial.some((state) => search(byEnd, state, maxOptional)) || !furthest) return undefined
  return { ...furthest, exhausted: tried.size >= MAX_CONFIGURATIONS }
}

/** Two that are alike and both ready can swap places in any order, so the one that ends first goes first. */
function firstOfEachLikeness<One extends { readonly likeness?: string | undefined }>(
  byEnd: readonly One[],
): One[] {
  return byEnd.filter(
    ({ likeness }, index) =>
      likeness === undefined || byEnd.findIndex((other) => other.likeness === likeness) === index,
  )
}
