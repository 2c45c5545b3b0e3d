// The program of a process that puts the load on a Map behind promises: what no cache in Node can beat by much.
import { serve } from '@covey/e2e/child'
import { mixCommands } from './mix.ts'

const map = new Map<string, unknown>()

serve(
  mixCommands(() => ({
    get: async (key) => map.get(key),
    set: async (key, value) => void map.set(key, value),
    written: undefined,
  })),
)
