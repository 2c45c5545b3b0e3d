import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    setupFiles: 'test/support/setup.ts',
    // Files that run clusters would starve each other's nodes into suspecting their peers.
    fileParallelism: false,
    // Loading the node's source again for each file would take a quarter of the time.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
