import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: '../packages/cli/test/support/build.ts',
    // `npm pack` rebuilds dist/, which the samples compile against.
    fileParallelism: false,
    maxConcurrency: 3,
    testTimeout: 90_000,
    // Removing the installed folders takes long on a slow disk.
    hookTimeout: 300_000,
  },
})
