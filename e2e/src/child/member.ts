// The program of each process in the tests.
import { largeValueCommands } from './large-values.ts'
import { nodeCommands } from './node.ts'
import { raceCommands } from './races.ts'
import { serve } from './serve.ts'
import { tableCommands } from './tables.ts'
import { workloadCommands } from './workloads.ts'

export type TestCommands = typeof tableCommands &
  typeof workloadCommands &
  typeof raceCommands &
  typeof largeValueCommands

serve({ ...nodeCommands, ...tableCommands, ...workloadCommands, ...raceCommands, ...largeValueCommands })
