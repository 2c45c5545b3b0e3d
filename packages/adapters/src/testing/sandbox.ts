import type { Awaitable } from '@covey/node'
import { check } from '@covey/node/internal'
import { Sandbox, sharedSandboxes } from '../sandbox-scope.ts'

/** Within `run`, and all that it starts, each cache from `defineCache` is a new and empty one. */
export async function withSandbox<Result>(run: () => Awaitable<Result>): Promise<Result> {
  check.callable(run, 'the function')
  const sandbox = new Sandbox()
  try {
    return await sharedSandboxes().current.run(sandbox, run)
  } finally {
    await sandbox.close()
  }
}

/** Gives each test, with its hooks and fixtures, a sandbox. It takes `aroundEach` from vitest 4.1 or later. */
export function sandboxVitest(
  aroundEach: (hook: (runTest: () => Promise<void>) => Promise<void>) => void,
): void {
  check.callable(aroundEach, "vitest's aroundEach")
  sharedSandboxes().installed = true
  aroundEach((runTest) => withSandbox(runTest))
}
