import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import type { ClusterContext } from '../cluster/layout/context.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'view'>

/** Resolves to nothing if the seed listens, and has yet to join. */
type Ask<Found> = (seed: string) => Promise<Found | undefined>

/** With no member to follow, seeds and former members are asked this often at first, and then ever less. */
export const FIRST_LOOK_UP_MS = 100
export const MAX_LOOK_UP_MS = 2_000
/** A range of ports is many seeds, whose errors are all alike. */
const MAX_NAMED_SEEDS = 4

/** Resolves to the first seed's answer. It waits only for seeds that are there, and still starting. */
export function askSeeds<Found>({ settings, runtime, conditions }: Context, ask: Ask<Found>): Promise<Found> {
  const deadlineMs = runtime.now() + settings.timeoutMs
  const askUntilStarted = async (seed: string) => {
    for (;;) {
      const found = await ask(seed)
      if (found) return found
      if (runtime.now() >= deadlineMs) throw stillStarting(seed)
      await conditions.pause(FIRST_LOOK_UP_MS)
    }
  }
  return Promise.any(settings.seeds.map(askUntilStarted)).catch(({ errors }: AggregateError) => {
    throw summary(errors.map(toCoveyError))
  })
}

/** Asks each seed at its own pace until the client has members, so that a silent one delays no other. */
export async function keepAskingSeeds<Found>(
  context: Context,
  ask: Ask<Found>,
  onFound: (found: Found) => void,
  onAllFailed: (error: CoveyError) => void,
): Promise<void> {
  const seeds = new Set(context.settings.seeds)
  const failures = new Map<string, CoveyError>()
  const searching = () => context.view.members.size === 0
  const keepAsking = async (seed: string) => {
    for (let waitMs = FIRST_LOOK_UP_MS; searching(); waitMs = Math.min(2 * waitMs, MAX_LOOK_UP_MS)) {
      const answer = (await ask(seed).catch(toCoveyError)) ?? stillStarting(seed)
      if (!searching()) return
      if (!(answer instanceof CoveyError)) return onFound(answer)
      if (answer.code === 'CLOSED') return
      failures.set(seed, answer)
      if (failures.size === seeds.size) onAllFailed(summary([...failures.values()]))
      await context.conditions.pause(waitMs)
    }
  }
  await Promise.all([...seeds].map(keepAsking))
}

function stillStarting(seed: string): CoveyError {
  return new CoveyError('UNAVAILABLE', `${seed} is still starting`)
}

/** A refusal, such as of a wrong secret, says more than any number of seeds that are away. */
function summary(causes: readonly CoveyError[]): CoveyError {
  const named = causes.slice(0, MAX_NAMED_SEEDS).map(({ message }) => message)
  const others = causes.length - named.length
  const messages = [...named, ...(others > 0 ? [`and ${others} more`] : [])].join('; ')
  return causes.find(({ code }) => code !== 'UNAVAILABLE') ?? new CoveyError('UNAVAILABLE', messages)
}
