import type { Codec } from '../../base/api/types.ts'
import { EVERY_SCHEMA, NO_SCHEMA } from '../../base/codec/schema.ts'
import { callable, rule } from '../../base/options/checks.ts'
import { parseDelay } from '../../base/options/duration.ts'
import { invalidOption, optional } from '../../base/options/parser.ts'
import { parseSchema } from '../../base/options/schema.ts'

/** The options that belong to one handle and its views, and to no other handle of the table. */
export interface HandleOptions {
  readonly failOpenMs: number | undefined
  readonly codec: Codec | undefined
  readonly schema: string
  readonly jitter: number
}

export const NO_HANDLE_OPTIONS: HandleOptions = {
  failOpenMs: undefined,
  codec: undefined,
  schema: NO_SCHEMA,
  jitter: 0,
}

/** The `version` with which an operator's commands open a table. Users cannot name it. */
export const ALL_VERSIONS: unique symbol = Symbol('all versions')

/** A codec may be a class, or an object with state of its own, so it is kept as it is. */
function codec(value: unknown, path: string): Codec {
  if ((typeof value !== 'object' && typeof value !== 'function') || value === null)
    throw invalidOption(path, 'an object with encode and decode', value)
  for (const step of ['encode', 'decode']) callable(Reflect.get(value, step), `${path}.${step}`)
  return value as Codec
}

const fraction = rule<number>(
  'a fraction from 0 to 1, such as 0.1',
  (value) => typeof value === 'number' && value >= 0 && value <= 1,
)

export const HANDLE_OPTIONS = {
  failOpen: optional(parseDelay),
  codec: optional(codec),
  version: optional((value, path) => (value === ALL_VERSIONS ? EVERY_SCHEMA : parseSchema(value, path))),
  jitter: optional(fraction),
}
