import type { Fault, Stage } from './faults.ts'

/** The faults of one episode, by name. They overlap. */
export type Plan = [name: string, fault: Fault][]

/** An option or call that only some runs use, with its own checks. Its steps are listed in an episode's order. */
export interface Feature {
  begin(stage: Stage, plan: Plan): void
  /** What an operator does once the faults have ended, before the cluster must settle. */
  repair?(stage: Stage): Promise<void>
  /** Resolves to the violations of the episode. */
  inspect(stage: Stage): Promise<string[]>
}
