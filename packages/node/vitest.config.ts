import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Loading the source again for each file would take a sixth of the time.
  test: { isolate: false },
})
