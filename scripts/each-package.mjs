// Runs a task in every workspace package that has it, two packages at a time (see turbo.json): many tests
// start processes and run in real time, and more would starve each other on a small machine.
import { pnpm } from './workspace.mjs'

pnpm(['exec', 'turbo', 'run', '--continue', ...process.argv.slice(2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
})
