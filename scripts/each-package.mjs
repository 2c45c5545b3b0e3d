// Runs a task in every workspace package that has it, two packages at a time (see turbo.json): many tests
// start processes and run in real time, and more would starve each other on a small machine. The `dependsOn`
// there only makes the longest suites go first, so that none is left to run alone at the end.
import { pnpm } from './workspace.mjs'

pnpm(['exec', 'turbo', 'run', '--continue=always', ...process.argv.slice(2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
})
