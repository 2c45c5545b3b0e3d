import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Files that run clusters would starve each other's nodes into suspecting their peers.
  test: { fileParallelism: false, testTimeout: 60_000, hookTimeout: 60_000 },
})
