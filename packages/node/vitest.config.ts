import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Loading the source again for each file would take a sixth of the time.
    isolate: false,
    testTimeout: 30_000,
    hookTimeout: 30_000,
  },
})
