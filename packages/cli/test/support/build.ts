import { execFileSync } from 'node:child_process'
import { ROOT } from './processes.ts'

/** The tests run the command as users get it, which also starts far faster than its source. */
export function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: ROOT, stdio: 'inherit' })
}
