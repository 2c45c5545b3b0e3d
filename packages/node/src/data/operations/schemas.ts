import { labelledEvent } from '../values/change-event.ts'
import { SCHEMA_CODES } from './codes.ts'
import { COMMIT, LOCK } from './leasing.ts'
import { type Operation, packed } from './operation.ts'
import { COUNT, INSPECT, LIFETIME } from './reads.ts'
import { SCAN } from './scan.ts'
import { ADD, EXPIRE, INCREMENT, REFRESH, TAKE, TOUCH, UPDATE } from './writes.ts'

export type SchemaArgs<Args = unknown> = readonly [schema: string, args: Args]

/** The same operation for a handle with a schema, which goes before the arguments. */
function twinOf(operation: Operation): Operation<SchemaArgs> {
  const { code, args, waitsFor, run, eventOf } = operation
  return {
    ...operation,
    code: SCHEMA_CODES + code,
    args: packed(
      (writer, [schema, own]) => {
        writer.string(schema)
        writer.stored(args.pack(own))
      },
      (reader) => [reader.string(true), args.unpack(reader.stored())],
    ),
    waitsFor: (scope, key, [, own]) => waitsFor?.(scope, key, own),
    run(scope, key, [schema, own]) {
      scope.schema = schema
      return run(scope, key, own)
    },
    eventOf(key, [schema, own], result) {
      const event = eventOf?.(key, own, result)
      return event && labelledEvent(event, schema)
    },
  }
}

const OPERATIONS: readonly Operation[] = [
  ...[INCREMENT, EXPIRE, REFRESH, TOUCH, UPDATE, ADD, TAKE, LOCK, COMMIT],
  ...[LIFETIME, COUNT, INSPECT, SCAN],
]

/** For each operation whose outcome depends on whether the key is present. The twins need the feature `schemas`. */
export const SCHEMA_TWINS: ReadonlyMap<Operation, Operation<SchemaArgs>> = new Map(
  OPERATIONS.map((operation) => [operation, twinOf(operation)]),
)
