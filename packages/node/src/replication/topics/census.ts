import type { Census } from './publisher.ts'
import type { Recipient } from './recipient.ts'

/** Every subscriber tells every member its interests, so one member can count for the whole cluster. */
export function censusOf(recipients: () => readonly Recipient[]): Census {
  const all = () => recipients().flatMap(({ connected, interests }) => (connected ? [interests] : []))
  return {
    names: () => [...new Set(all().flatMap(({ names }) => [...names.keys()]))],
    counts: (wanted) => {
      const interests = all()
      return wanted.map((name) => interests.reduce((sum, { names }) => sum + (names.get(name) ?? 0), 0))
    },
    patternCount: () => new Set(all().flatMap(({ patterns }) => [...patterns.keys()])).size,
  }
}
