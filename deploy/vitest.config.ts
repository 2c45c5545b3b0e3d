import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // The rehearsals mostly wait. With more at once, pods that start would starve others into suspecting them.
    maxConcurrency: 2,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 60_000, interval: 50 } },
  },
})
