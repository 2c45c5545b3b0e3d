import { execFileSync } from 'node:child_process'

/** Run on their own, the tests would otherwise pass or fail on an outdated build. */
export function setup() {
  const cwd = new URL('../../..', import.meta.url)
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd, stdio: 'inherit' })
}
