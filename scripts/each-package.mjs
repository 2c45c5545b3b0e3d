// Runs a task in every workspace package that has it. The `dependsOn` in turbo.json only sets the order of tests:
// those that start processes and run in real time form two queues of similar length, since more at once would
// starve each other on a small machine. The simulator, which has a clock of its own, uses the time that they leave.
import { pnpm } from './workspace.mjs'

pnpm(['exec', 'turbo', 'run', '--continue=always', ...process.argv.slice(2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
})
