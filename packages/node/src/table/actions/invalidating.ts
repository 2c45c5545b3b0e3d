import { INVALIDATE } from '../../data/operations/sweeping.ts'
import type { Access } from '../state/access.ts'

/** Resolves to how many entries were removed. */
export function invalidateTags(access: Access, tags: readonly string[]): Promise<number> {
  const { state, pendingLoads } = access.table
  pendingLoads.outdateAll()
  return state.composite(async () => {
    const bytes = tags.reduce((sum, { length }) => sum + length, 0)
    const count = await access.enter(bytes, () => state.invalidateTags(tags), true)
    // Compat 0.1: a member of that release knows no records, so every partition is told.
    return count ?? access.total(INVALIDATE, tags, 1)
  })
}
