import type { Stored } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import { withinSchema } from '../../base/codec/schema.ts'
import { mustWaitForUpgrade } from '../../cluster/layout/features.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Lookup } from '../../data/operations/reads.ts'

/** What a `get` under the schema makes of a look-up, which also shows stale values and those of other schemas. */
export function liveValue({ value, leftMs }: Lookup, schema: string): Stored | undefined {
  return leftMs > 0 ? withinSchema(value, schema) : undefined
}

/** Compat 0.1: beside that release, a handle with a schema can only read, load, set and delete. */
export function unsupportedSchema({ layout }: View): CoveyError {
  return mustWaitForUpgrade(layout, 'schemas', 'with the version option, this call')
}
